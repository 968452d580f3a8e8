      READ(5,10) I,X,Y,K,J
   10 FORMAT(2G,F,A4/I)
      WRITE(6,901) I,X,Y,K,J
  901 FORMAT(1X,I3,2F5.1,1X,A4,I2)
      END
C<12  3 , -4.5	WORD
C<7
C>  12  3.0 -4.5 WORD 7
C? gfortran gives such descriptors fixed widths.
