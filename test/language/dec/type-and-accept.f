      ACCEPT 10, I
      TYPE 10, I+1
   10 FORMAT(I3)
      END
C<  4
C>  5
C? gfortran lacks ACCEPT.
