C     REAL FUNCTION A(2) declares an array once the unit has begun.
      INTEGER I
      REAL FUNCTION A(2)
      FUNCTIONA(2)=1.5
      WRITE(6,901) FUNCTIONA(2)
  901 FORMAT(1X,F4.1)
      END
C>  1.5
