C     The plus of an 026 keypunch reads as an ampersand on an 029.
      READ(5,10) X
   10 FORMAT(E8.1)
      WRITE(6,901) X
  901 FORMAT(1X,F6.1)
      END
C<&1.5E&02
C>  150.0
C? gfortran refuses the card.
