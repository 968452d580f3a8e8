      CHARACTER*6 A,B
      LOGICAL L
      COMPLEX Z
      READ *, A,B,L,Z
      WRITE(6,901) A,B,L,Z
  901 FORMAT(1X,2A7,L2,2F5.1)
      END
C<'IT''S' WORD T (1.0, -2)
C>  IT'S   WORD   T  1.0 -2.0
