      DO I=1,3
      DO WHILE (N.LT.I*I)
      N=N+2
      END DO
      ENDDO
      DO 10 WHILE (M.LT.3)
      M=M+1
   10 CONTINUE
      WRITE(6,901) N,M
  901 FORMAT(1X,2I3)
      END
C>  10  3
C! 2:17 warning: N is read here before
C! 6:20 warning: M is read here before
