C     NINE SMALL PICTURES ON ONE FRAME, EACH IN A REGION OF ITS OWN: THE
C     CURVES, LINES, AXES AND CONTOURS OF THE REPORT'S SECTIONS 4 AND 7.
      EXTERNAL TANGNT
      DIMENSION X(6), Y(6), U(6), V(6), A(41,41), H(5)
      DATA X /2.0, 7.5, 8.5, 5.5, 5.0, 1.5/
      DATA Y /2.0, 1.5, 7.0, 8.5, 5.0, 6.0/
      DATA U /1.0, 2.0, 3.5, 5.0, 7.5, 9.0/
      DATA V /2.0, 6.0, 8.0, 5.0, 3.0, 7.0/
      DATA H /0.1, 0.25, 0.4, 0.6, 0.8/
      CALL HRDCPY(1)
      CALL FRAME
      CALL CMS
C
      CALL PANEL(1, 6HCURVEO)
      CALL CURVEO(X, Y, 1, 6)
      CALL PTPLOT(X, Y, 1, 6, 54)
      CALL PANEL(2, 6HCURVEC)
      CALL CURVEC(X, Y, 1, 6)
      CALL PTPLOT(X, Y, 1, 6, 52)
      CALL PANEL(3, 6HGRAPHN)
      CALL GRAPHN(U, V, 1, 6)
      CALL PTPLOT(U, V, 1, 6, 50)
      CALL SCALES
C
      CALL PANEL(4, 6HGRAPHP)
      CALL REGION(-8.0, 22.0, 0.0, 10.0)
      CALL GRAPHP(U, V, 1, 5, 9.0)
      CALL PTPLOT(U, V, 1, 5, 53)
      CALL SCALSI(9.0, 2.5)
      CALL PANEL(5, 6HGRAPHF)
      CALL REGION(-5.0, 5.0, -5.0, 5.0)
      CALL GRAPHF(TANGNT)
      CALL AXESSI(4.0, 4.0)
      CALL PANEL(6, 6HCONTRA)
      DO 10 J = 1, 41
      DO 10 I = 1, 41
      P = FLOAT(I - 21)/8.0
      Q = FLOAT(J - 21)/8.0
   10 A(I,J) = EXP(-(P + 0.9)**2 - (Q + 0.7)**2)
     1       + 0.7*EXP(-(P - 0.9)**2 - (Q - 0.8)**2)
      CALL CONTRA(A, 1, 41, 41, 1, 41, 41, H, 1, 5)
C
      CALL PANEL(7, 6HBROKEN)
      DO 20 K = 1, 4
      CALL BROKEN(K, K, K, K)
      CALL POINT(1.0, 10.0 - FLOAT(K))
   20 CALL JOIN(9.0, 10.0 - FLOAT(K))
      CALL BROKEN(4, 1, 1, 1)
      CALL BOX(1.0, 9.0, 3.0, 5.0)
      CALL FULL
      CALL DENSTY(4)
      CALL POINT(1.0, 1.5)
      CALL LINE(8.0, 0.0)
      CALL DENSTY(1)
      CALL PANEL(8, 6HEXPROT)
      DO 30 K = 1, 16
      CALL EXPROT(5.0, 5.0, 0.875**K, 0.15*FLOAT(K))
   30 CALL BORDER
      CALL EXPROT(5.0, 5.0, 1.0, 0.0)
      CALL PANEL(9, 6HGRATSI)
      CALL GRATSI(2.0, 2.0)
      CALL SCALSI(2.0, 2.0)
      CALL PTPLOT(U, V, 1, 6, -1)
      CALL GREND
      STOP
      END
C
C     FRAMES AND NAMES PANEL N, AND MAPS 0 TO 10 ON TO IT EACH WAY.
      SUBROUTINE PANEL(N, NAME)
      DIMENSION NAME(2)
      X = 1.2 + 5.7*FLOAT(MOD(N - 1, 3))
      Y = 12.0 - 5.6*FLOAT((N - 1)/3)
      CALL HRDCPY(1)
      CALL REGION(X, X + 4.3, Y, Y + 4.3)
      CALL CTRSET(1)
      CALL CRSIZE(0.45)
      CALL PLOTCS(X + 1.53, Y + 4.65, NAME, 6)
      CALL CTRSET(4)
      CALL MSPACE
      CALL REGION(0.0, 10.0, 0.0, 10.0)
      CALL BORDER
      RETURN
      END
C
      FUNCTION TANGNT(X)
      TANGNT = SIN(X)/COS(X)
      RETURN
      END
