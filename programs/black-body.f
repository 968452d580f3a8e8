C     Planck's law at five temperatures, on logarithmic axes.
C     This deck is new, not historical. It is written as programs of the
C     1980s were, in FORTRAN 77 for GHOST-80.
      PROGRAM BLACK
      EXTERNAL PLANCK
      COMMON /BODY/ T
      REAL TEMP(5), RED(5), GREEN(5), BLUE(5), XP(5), YP(5)
      DATA TEMP /1000., 2000., 3500., 5772., 10000./
      DATA RED /.55, .85, .90, .10, .15/
      DATA GREEN /.05, .20, .55, .50, .25/
      DATA BLUE /.15, .10, .00, .30, .75/
C
      CALL PAPER(1)
      CALL TITLES
      CALL PSPACE(0.19, 1.37, 0.14, 0.85)
      CALL MAPXYL(0.1, 100., 1., 1.E9)
C
C     A faint grid, kept out of the key.
      CALL RGB
      CALL COLSET(.87, .87, .89, 9)
      CALL MASK(11., 75., 4.E4, 5.E8)
      CALL LINCOL(9)
      CALL GRAXYL
      CALL UNMASK(0)
      CALL RAINBO
      CALL LINCOL(1)
      CALL BOX(11., 75., 4.E4, 5.E8)
      CALL BORDER
      CALL CTRMAG(15)
      CALL SCAXYL
C
C     Wien's law: every peak lies on one straight line.
      CALL BROKEN(8, 6, 8, 6)
      T = 20000.
      CALL POSITN(2897.77/T, PLANCK(2897.77/T))
      T = 150.
      CALL JOIN(2897.77/T, PLANCK(2897.77/T))
      CALL FULL
      CALL CTRORI(-45.)
      CALL PLOTST(5.6, 70., '!FO2!l!FO1 SF!max!NO!T = 2898')
      CALL CTRORI(0.)
C
      CALL RGB
      DO 10 K = 1, 5
         T = TEMP(K)
         XP(K) = 2897.77/T
         YP(K) = PLANCK(XP(K))
         CALL COLSET(RED(K), GREEN(K), BLUE(K), 10 + K)
         CALL LINCOL(10 + K)
         CALL THICK(3)
         CALL GRAPHF(PLANCK)
         Y = 1.5E5*5.4**(K - 1)
         CALL POSITN(12.5, Y)
         CALL JOIN(17., Y)
         CALL THICK(1)
         CALL LINCOL(1)
         CALL PLOTNI(33., Y, NINT(T))
         CALL TYPECS(' K')
         IF (K .EQ. 4) CALL TYPECS(', Sun')
   10 CONTINUE
      CALL CTRMAG(22)
      CALL PTPLOT(XP, YP, 1, 5, 245)
      CALL GREND
      END
C
C     The words, placed in the units of a landscape sheet.
      SUBROUTINE TITLES
      CALL PSPACE(0., 1.414, 0., 1.)
      CALL MAP(0., 1.414, 0., 1.)
      CALL CTRMAG(28)
      CALL THICK(2)
      CALL PCSCEN(0.78, 0.92, 'The light of a black body')
      CALL THICK(1)
      CALL CTRMAG(18)
      CALL PLOTST(0.65, 0.025, 'Wavelength !FO2!l!FO1! (!FO2!m!FO1!m)')
      CALL CTRORI(90.)
      CALL PLOTST(0.04, 0.3, 'Radiance (W m!SP!-2!NO! sr!SP!-1!NO! '
     &   // '!FO2!m!FO1!m!SP!-1!NO!)')
      CALL CTRORI(0.)
      END
C
C     Pale stripes across the visible band. Hue 0 is blue and 1/3 red.
      SUBROUTINE RAINBO
      PARAMETER (N = 48)
      CALL HSV
      DO 10 I = 1, N
         F = (I - 0.5)/N
         CALL COLSET(1.1 - 0.78*F, 0.4*SIN(3.14159*F)**0.3, 1., 20)
         CALL LINCOL(20)
         CALL FILCOL(20)
         CALL BOX(0.38*2.**((I - 1.)/N), 0.38*2.**(REAL(I)/N), 1., 1.E9)
   10 CONTINUE
      CALL FILCOL(0)
      END
C
C     Spectral radiance at the wavelength W, in micrometres.
      FUNCTION PLANCK(W)
      COMMON /BODY/ T
      PLANCK = 1.191043E8/W**5/(EXP(MIN(14387.77/(W*T), 80.)) - 1.)
      END
