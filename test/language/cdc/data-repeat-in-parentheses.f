      DIMENSION A(5)
      DATA A/1.,3(-2.5),4./
      WRITE(6,1) A
    1 FORMAT(1X,5F5.1)
      END
C>   1.0 -2.5 -2.5 -2.5  4.0
C? gfortran lacks this form.
