      CHARACTER*2 A
      WRITE(A,'(I3)') 100
      END
C! 2:7 error: this record has 3 characters, and there is room for 2
