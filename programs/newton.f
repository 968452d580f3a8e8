      PROGRAM NEWTON
C
C     WHICH ROOT OF Z**3 = 1 NEWTON'S METHOD FINDS FROM EACH START,
C     AND HOW SOON.  DRAWN WITH GKS: A CELL ARRAY, THREE
C     TRANSFORMATIONS, A COLOUR TABLE, BUNDLES AND HERSHEY FONTS.
C
      PARAMETER (N=201, NSHADE=12, SPAN=1.5)
      INTEGER CELLS(N,N), KEY(NSHADE,3), COUNTS(20)
      REAL X(40), Y(40), INK(3,3)
      COMPLEX Z
      CHARACTER*4 LABEL
      DATA INK /.80,.22,.12,  .08,.50,.42,  .14,.26,.66/
      DATA COUNTS /20*0/
C
      CALL GOPKS (6,0)
      CALL GOPWK (1,2,1)
      CALL GACWK (1)
      CALL GSWKWN (1,0.,1.,0.,.72)
C
C     EACH ROOT HAS A HUE, WHICH IS DEEPER THE MORE STEPS IT TAKES.
      DO 20 K = 1,3
        DO 10 L = 1,NSHADE
          KEY(L,K) = 15+NSHADE*(K-1)+L
          T = .12+.88*REAL(L-1)/REAL(NSHADE-1)
          CALL GSCR (1,KEY(L,K),1.-T*(1.-INK(1,K)),1.-T*(1.-INK(2,K)),
     +               1.-T*(1.-INK(3,K)))
   10   CONTINUE
   20 CONTINUE
      CALL GSCR (1,2,.35,.35,.40)
      CALL GSPLR (1,1,1,1.,1)
      CALL GSPLR (1,2,2,1.4,1)
      CALL GSFAR (1,1,3,-9,2)
      CALL GSFAR (1,2,0,1,1)
      CALL GSTXFP (-4,0)
C
      DO 40 J = 1,N
        DO 30 I = 1,N
          Z = CMPLX(REAL(2*I-1-N),REAL(2*J-1-N)+.01)*SPAN/REAL(N)
          CALL SOLVE (Z,K,NSTEPS,X,Y)
          CELLS(I,J) = KEY(MAX(1,MIN(NSHADE,NSTEPS)),K)
          IF (NSTEPS.GE.1 .AND. NSTEPS.LE.20)
     +      COUNTS(NSTEPS) = COUNTS(NSTEPS)+1
   30   CONTINUE
   40 CONTINUE
C
C     THE COMPLEX PLANE, WITH THE PATH FROM ONE START.
      CALL GSWN (1,-SPAN,SPAN,-SPAN,SPAN)
      CALL GSVP (1,.07,.63,.07,.63)
      CALL GSELNT (1)
      CALL GCA (-SPAN,-SPAN,SPAN,SPAN,N,N,1,1,N,N,CELLS)
      CALL SOLVE ((-1.3,-.28),K,NSTEPS,X,Y)
      CALL GSPLI (2)
      CALL GPL (NSTEPS+1,X,Y)
      CALL GSMK (4)
      CALL GPM (NSTEPS+1,X,Y)
      CALL GSPLI (1)
      CALL GSCLIP (0)
      CALL BOX (2,-SPAN,SPAN,-SPAN,SPAN)
      CALL GSCHH (.065)
      DO 50 I = -1,1
        WRITE (LABEL,'(I2)') I
        CALL SEGMNT (REAL(I),-SPAN,REAL(I),-SPAN-.04)
        CALL SEGMNT (-SPAN,REAL(I),-SPAN-.04,REAL(I))
        CALL GSTXAL (2,1)
        CALL GTX (REAL(I),-SPAN-.07,LABEL(MIN(2,I+2):2))
        CALL GSTXAL (3,3)
        CALL GTX (-SPAN-.07,REAL(I),LABEL(1:2))
   50 CONTINUE
C
C     HOW MANY STARTS TAKE EACH NUMBER OF STEPS.
      CALL GSWN (2,.5,20.5,0.,25.)
      CALL GSVP (2,.72,.96,.33,.59)
      CALL GSELNT (2)
      DO 60 L = 1,20
        SHARE = 100.*REAL(COUNTS(L))/REAL(N*N)
        CALL BOX (1,REAL(L)-.5,REAL(L)+.5,0.,SHARE)
        CALL BOX (2,REAL(L)-.5,REAL(L)+.5,0.,SHARE)
   60 CONTINUE
      CALL SEGMNT (.5,0.,.5,25.)
      CALL GSCHH (1.05)
      DO 70 L = 5,25,5
        WRITE (LABEL,'(I2)') L
        CALL SEGMNT (.5,REAL(L),0.,REAL(L))
        CALL GSTXAL (3,3)
        CALL GTX (-.3,REAL(L),LABEL(1:2))
        CALL GSTXAL (2,1)
        IF (L.LE.20) CALL GTX (REAL(L),-.7,LABEL(MAX(1,3-L/5):2))
   70 CONTINUE
      CALL GTX (10.5,-3.,'Steps')
C
C     THE KEY.
      CALL GSWN (3,.5,REAL(NSHADE)+.5,0.,3.)
      CALL GSVP (3,.72,.96,.10,.205)
      CALL GSELNT (3)
      CALL GCA (.5,3.,REAL(NSHADE)+.5,0.,NSHADE,3,1,1,NSHADE,3,KEY)
      CALL BOX (2,.5,REAL(NSHADE)+.5,0.,3.)
      CALL GSCHH (.31)
      CALL GTX (1.,-.2,'1')
      CALL GTX (6.,-.2,'6')
      CALL GTX (12.,-.2,'12+')
      CALL GSTXAL (3,3)
      CALL GTX (.1,2.5,'0')
      CALL GTX (.1,1.5,'120')
      CALL GTX (.1,.5,'240')
C
      CALL GSELNT (0)
      CALL GSTXAL (1,4)
      CALL GSCHH (.012)
      CALL GTX (.685,.618,'Per cent of starts')
      CALL GTX (.685,.225,'Angle of the root, and steps')
      CALL GSTXFP (-7,2)
      CALL GSCHH (.021)
      CALL GTX (.07,.665,'Newton''s method for the cube roots of 1')
C
      CALL GDAWK (1)
      CALL GCLWK (1)
      CALL GCLKS
      END
C
C     FOLLOWS THE METHOD FROM START, UNTIL IT IS NEAR ROOT K.
      SUBROUTINE SOLVE (START,K,NSTEPS,X,Y)
      COMPLEX START, Z
      REAL X(40), Y(40)
      Z = START
      DO 10 NSTEPS = 0,39
        X(NSTEPS+1) = REAL(Z)
        Y(NSTEPS+1) = AIMAG(Z)
        IF (ABS(Z**3-1.).LT..01) GO TO 20
        Z = (2.*Z+1./Z**2)/3.
   10 CONTINUE
   20 K = 1
      IF (REAL(Z).LT.0.) K = 2
      IF (REAL(Z).LT.0. .AND. AIMAG(Z).LT.0.) K = 3
      END
C
C     A RECTANGLE, IN ONE OF THE FILL AREA BUNDLES.
      SUBROUTINE BOX (INDEX,X1,X2,Y1,Y2)
      REAL X(4), Y(4)
      X(1) = X1
      X(2) = X2
      X(3) = X2
      X(4) = X1
      Y(1) = Y1
      Y(2) = Y1
      Y(3) = Y2
      Y(4) = Y2
      CALL GSFAI (INDEX)
      CALL GFA (4,X,Y)
      END
C
      SUBROUTINE SEGMNT (X1,Y1,X2,Y2)
      REAL X(2), Y(2)
      X(1) = X1
      X(2) = X2
      Y(1) = Y1
      Y(2) = Y2
      CALL GPL (2,X,Y)
      END
