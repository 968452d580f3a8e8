      I=1
      J=NEXT(I)
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
      FUNCTION NEXT(I)
      NEXT=I
      I=I+1
      END
C>  2 1
