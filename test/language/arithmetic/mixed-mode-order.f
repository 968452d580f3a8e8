C     Each operator takes its mode from its own two operands.
      I=1
      WRITE(6,901) I/2*3.0,3.0*I/2,I/2+0.5
  901 FORMAT(1X,3F6.2)
      END
C>   0.00  1.50  0.50
