      DO 10 I=1,1000
   10 S=S+0.1
      WRITE(6,901) S
  901 FORMAT(1X,F10.5)
      END
C= machine unix
C>   99.99905
