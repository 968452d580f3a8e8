C     Division takes a character out of a word.
      DATA K/'0'/
      WRITE(6,901) K/2**29
  901 FORMAT(1X,I3)
      END
C= machine pdp10
C>  48
C? gfortran packs four characters to a word.
