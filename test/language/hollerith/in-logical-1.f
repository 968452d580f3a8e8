      LOGICAL*1 A(3),B
      READ(5,10) A
   10 FORMAT(3A1)
      B=A(1)
      A(1)=A(3)
      A(3)=B
      WRITE(6,901) A
  901 FORMAT(1X,3A1)
      END
C<XYZ
C> ZYX
