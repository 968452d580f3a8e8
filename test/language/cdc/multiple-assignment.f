C     Each takes its value from the one on its right.
      DIMENSION K(2)
      DO 10 J=1,2
   10 X=K(J)=Y=J+0.5
      WRITE(6,901) X,K,Y
  901 FORMAT(1X,F4.1,2I2,F4.1)
      END
C! 4:7 note: this statement sets several variables
C>  2.0 1 2 2.5
C? gfortran lacks multiple assignment.
