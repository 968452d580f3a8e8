C     Light behind a square hole: its amplitude as a surface and as
C     contours, and a count of the photons that land along one line.
C     This deck is new, not historical. It is written as programs of the
C     1980s were, in FORTRAN 77 for GHOST-80.
      PROGRAM DIFFRA
      EXTERNAL EXPECT
      PARAMETER (N = 61, NBINS = 25)
      REAL A(N,N), H(10), X(NBINS), COUNT(NBINS), ERROR(NBINS)
      INTEGER FILLS(1)
      DATA H /-.18, -.1, -.03, .03, .1, .2, .35, .5, .7, .9/
      DATA FILLS /14/
      DO 10 J = 1, N
      DO 10 I = 1, N
   10 A(I,J) = SINC(0.1*(I - 31))*SINC(0.1*(J - 31))
C
      CALL PAPER(1)
      CALL RGB
      CALL COLSET(.04, .06, .13, 9)
      CALL COLSET(.55, .85, 1.0, 10)
      CALL COLSET(1.0, .45, .35, 11)
      CALL COLSET(1.0, .80, .30, 12)
      CALL COLSET(.25, .35, .55, 13)
      CALL COLSET(.13, .26, .45, 14)
      CALL BACCOL(9)
      CALL PSPACE(0., 1.414, 0., 1.)
      CALL MAP(0., 1.414, 0., 1.)
      CALL CTRMAG(28)
      CALL THICK(2)
      CALL PLOTCS(0.07, 0.92, 'Diffraction by a square hole')
      CALL THICK(1)
      CALL CTRMAG(16)
      CALL PLOTST(0.066, 0.865, 'Amplitude  sin !FO2!p!FO1!x  sin '
     &   // '!FO2!p!FO1!y / !FO2!p!SP!2!NO FO1!xy')
      CALL CTRMAG(14)
      CALL PCSCEN(1.16, 0.93, 'Crests and troughs')
      CALL PCSCEN(1.16, 0.425, '600 photons along y = 0')
C
C     The surface.
      CALL PSPACE(0.085, 0.85, 0.07, 0.84)
      CALL SURROT(35.)
      CALL SURANG(28.)
      CALL SURSCA(-0.3, 1., 0.85)
      CALL SURCOL(10, 11, 13)
      CALL SURBAS(0, 1, -0.3)
      CALL SURAXE(3, -3., -3., 0.1, 0.1)
      CALL SURIND(0)
      CALL SURPLT(A, 1, N, N, 1, N, N)
C
C     The contours, with those below zero in red.
      CALL PSPACE(0.97, 1.35, 0.52, 0.9)
      CALL MAP(-3., 3., -3., 3.)
      CALL BORDER
      CALL CTRMAG(11)
      CALL SCALSI(1., 1.)
      CALL CONOTA(0)
      CALL LINCOL(11)
      CALL CONTRA(A, 1, N, N, 1, N, N, H, 1, 3)
      CALL LINCOL(10)
      CALL CONTRA(A, 1, N, N, 1, N, N, H, 4, 10)
C
C     The counts, with their errors and the curve that they should fit.
      CALL SHINE(COUNT, NBINS, 600)
      DO 20 K = 1, NBINS
         X(K) = 0.2*(K - 13)
   20 ERROR(K) = SQRT(COUNT(K))
      CALL PSPACE(0.97, 1.35, 0.1, 0.395)
      CALL MAP(-2.5, 2.5, 0., 160.)
      CALL LSTCOL(FILLS, 1)
      CALL LINCOL(13)
      CALL HISTGM(-2.5, 0., 0.2, COUNT, 1, NBINS)
      CALL LINCOL(12)
      CALL THICK(2)
      CALL GRAPHF(EXPECT)
      CALL THICK(1)
      CALL LINCOL(0)
      CALL ERRBAR(X, COUNT, ERROR, ERROR, 9, 17, 229, 1)
      CALL BORDER
      CALL SCALSI(1., 40.)
      CALL GREND
      END
C
      FUNCTION SINC(X)
      SINC = 1.
      IF (ABS(X) .GT. 1.E-4) SINC = SIN(3.141593*X)/(3.141593*X)
      END
C
C     Photons to a bin. 0.9592 of the light falls between -2.5 and 2.5.
      FUNCTION EXPECT(X)
      EXPECT = 600*0.2*SINC(X)**2/0.9592
      END
C
C     Throws photons at random, and keeps each with the chance SINC**2.
      SUBROUTINE SHINE(COUNT, NBINS, NTOTAL)
      REAL COUNT(NBINS)
      DO 10 K = 1, NBINS
   10 COUNT(K) = 0.
      DO 30 I = 1, NTOTAL
   20    U = RANDOM()
         IF (RANDOM() .GT. SINC(5.*U - 2.5)**2) GO TO 20
         K = 1 + INT(U*NBINS)
         COUNT(K) = COUNT(K) + 1.
   30 CONTINUE
      END
C
      FUNCTION RANDOM()
      SAVE LAST
      DATA LAST /1983/
      LAST = MOD(1366*LAST + 150889, 714025)
      RANDOM = LAST/714025.
      END
