      NAMELIST /IN/ I,J
   10 READ(5,IN,END=20)
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      GO TO 10
   20 STOP
      END
C< &IN I=1,J=2 &END
C< &IN J=3 &END
C>  1 2
C>  1 3
