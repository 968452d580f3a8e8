      LOGICAL A,B
      DATA A,B/.T.,.F./
      WRITE(6,901) A,B
  901 FORMAT(1X,2L2)
      END
C>  T F
C? gfortran lacks the short forms.
