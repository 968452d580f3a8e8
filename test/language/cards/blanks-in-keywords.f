C     Blanks mean nothing, even inside a keyword, a name or a number.
      D I M E N S I O N K (2)
      K ( 1 ) = 1 000 000
      G O T O 1 0
      K(1)=0
   10 WRITE(6,901) K(1)
  901 FORMAT(1X,I8)
      END
C>  1000000
