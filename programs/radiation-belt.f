C     A PROTON TRAPPED IN THE EARTH'S DIPOLE FIELD. IT SPIRALS ABOUT A
C     LINE OF FORCE, BOUNCES BETWEEN TWO MIRROR POINTS, AND DRIFTS ROUND
C     THE EARTH. LENGTHS ARE EARTH RADII, AND THE SPEED IS 1.
C     A NEW DECK, WRITTEN FOR GHOST-FORTRAN. IT IS NOT HISTORICAL.
      DIMENSION P(3), V(3)
      DATA P /-3.6, 0.0, 0.0/, V /0.0, -0.78, 0.6258/
      CALL HRDCPY(1)
      CALL FRAME
      CALL CMS
      CALL REGION(0.6, 17.2, 1.6, 15.4)
      CALL CTRSET(1)
      CALL CRSIZE(0.7)
      CALL DENSTY(2)
      CALL PLOTCS(3.1, 16.0, 30HA PROTON IN THE RADIATION BELT, 30)
      CALL DENSTY(1)
      CALL CTRSET(2)
      CALL CRSIZE(0.5)
      CALL PLOTCS(3.7, 1.2,
     1   38HGYRATION, BOUNCE AND DRIFT IN A DIPOLE, 38)
      CALL MSPACE
      CALL REGION(-4.15, 4.15, -3.45, 3.45)
      CALL GLOBE
C
C     LINES OF FORCE, R = L*COS(LATITUDE)**2, IN THE PLANE OF THE PAPER.
      CALL BROKEN(1, 1, 1, 1)
      DO 20 L = 2, 3
      SHELL = 1.2*1.5**(L - 1)
      FOOT = ATAN(SQRT(SHELL - 1.0))
      DO 20 K = 1, 2
      DO 10 I = 1, 81
      T = FOOT*FLOAT(I - 41)/40.0
      R = SHELL*COS(T)**2
   10 CALL TRACE(R*COS(T)*(-1.0)**K, 0.0, R*SIN(T), I)
   20 CONTINUE
      CALL FULL
C
      DO 40 I = 1, 9000
      CALL TRACE(P(1), P(2), P(3), I)
      DO 40 K = 1, 5
   40 CALL STEP(P, V)
      CALL GREND
      STOP
      END
C
C     HALF A STEP, A TURN OF V ABOUT THE FIELD, AND THE OTHER HALF. THE
C     STEP SHORTENS WHERE THE FIELD IS STRONG.
      SUBROUTINE STEP(P, V)
      DIMENSION P(3), V(3), B(3), W(3)
      DATA DIPOLE /-380.0/, TURN /0.08/
      R2 = P(1)**2 + P(2)**2 + P(3)**2
      DT = TURN*R2**2/SQRT(R2 + 3.0*P(3)**2)/ABS(DIPOLE)
      DO 10 I = 1, 3
   10 P(I) = P(I) + 0.5*DT*V(I)
      R2 = P(1)**2 + P(2)**2 + P(3)**2
      F = 0.5*DT*DIPOLE/R2**2.5
      B(1) = F*3.0*P(3)*P(1)
      B(2) = F*3.0*P(3)*P(2)
      B(3) = F*(3.0*P(3)**2 - R2)
      W(1) = V(1) + V(2)*B(3) - V(3)*B(2)
      W(2) = V(2) + V(3)*B(1) - V(1)*B(3)
      W(3) = V(3) + V(1)*B(2) - V(2)*B(1)
      S = 2.0/(1.0 + B(1)**2 + B(2)**2 + B(3)**2)
      V(1) = V(1) + S*(W(2)*B(3) - W(3)*B(2))
      V(2) = V(2) + S*(W(3)*B(1) - W(1)*B(3))
      V(3) = V(3) + S*(W(1)*B(2) - W(2)*B(1))
      DO 20 I = 1, 3
   20 P(I) = P(I) + 0.5*DT*V(I)
      RETURN
      END
C
C     PARALLELS, MERIDIANS AND THE LIMB.
      SUBROUTINE GLOBE
      DIMENSION X(12), Y(12)
      DATA STEP /0.08726646/
      DO 10 K = 1, 11
      A = 3.0*STEP*FLOAT(K - 6)
      DO 10 I = 1, 73
      B = STEP*FLOAT(I)
   10 CALL TRACE(COS(A)*COS(B), COS(A)*SIN(B), SIN(A), I)
      DO 20 K = 1, 18
      B = 4.0*STEP*FLOAT(K)
      DO 20 I = 1, 34
      A = STEP*FLOAT(I - 19)
   20 CALL TRACE(COS(A)*COS(B), COS(A)*SIN(B), SIN(A), I)
      DO 30 I = 1, 12
      X(I) = COS(6.0*STEP*FLOAT(I))
   30 Y(I) = SIN(6.0*STEP*FLOAT(I))
      CALL CURVEC(X, Y, 1, 12)
      RETURN
      END
C
C     POINT N OF A LINE IN SPACE, SEEN FROM 35 DEGREES NORTH. THE PEN
C     IS LIFTED WHILE THE EARTH HIDES IT.
      SUBROUTINE TRACE(X, Y, Z, N)
      LOGICAL SEEN, WAS
      DATA C, S /0.819152, 0.573576/, SEEN /.FALSE./
      UP = C*Z + S*Y
      WAS = SEEN .AND. N .GT. 1
      SEEN = S*Z - C*Y .GT. -0.03 .OR. X**2 + UP**2 .GT. 1.001
      IF (SEEN .AND. WAS) CALL JOIN(X, UP)
      IF (SEEN .AND. .NOT. WAS) CALL POSITN(X, UP)
      RETURN
      END
