C     IBM programs gave the arguments once, through one entry.
      DIMENSION K(2)
      CALL SETUP(K,2)
      K(2)=6
      CALL SHOW
      END
      SUBROUTINE SETUP(K,N)
      DIMENSION K(N)
      RETURN
      ENTRY SHOW
      WRITE(6,901) K(N)
  901 FORMAT(1X,I2)
      END
C>  6
C? gfortran forgets the arguments of another entry.
