      DIMENSION LINE(9)
      DATA IBLANK,ISTAR/1H ,1H*/
      DO 20 I=1,3
      DO 10 J=1,9
   10 LINE(J)=IBLANK
      LINE(I*I)=ISTAR
   20 WRITE(6,901) LINE
  901 FORMAT(1X,9A1)
      END
C> *
C>    *
C>         *
