   10 I=I+1 $ J=I*2$K=J
      IF (I.EQ.1) L=7 $ M=M+1
      IF (I.EQ.2) GO TO 20 $ N=I $ GO TO 10
   20 WRITE(6,901) I,J,K,L,M,N
  901 FORMAT(1X,6I2)
      END
C>  2 4 4 7 2 1
C? gfortran lacks CDC's $.
