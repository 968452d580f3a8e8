C     Block IF brings the other standard's DO, and the unix machine.
      IF (.TRUE.) THEN
      K=2147483647
      END IF
      DO 10 I=2,1
   10 K=0
      WRITE(6,901) K+1
  901 FORMAT(1X,I12)
      END
C>  -2147483648
