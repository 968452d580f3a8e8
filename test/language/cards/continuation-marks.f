      N=1
     1 +2
     * +4
     $ +8
     C +16
     . +32
     ! +64
      WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
C>  127
