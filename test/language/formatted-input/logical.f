      LOGICAL L(4)
      READ(5,10) L
   10 FORMAT(4L6)
      WRITE(6,901) L
  901 FORMAT(1X,4L2)
      END
C<     T FALSE.TRUE.   F
C>  T F T F
