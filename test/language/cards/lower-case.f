c     small letters
      do 10 i=1,3
   10 Kount=kOUNT+i
      write(6,20) KOUNT
   20 format(6h Mixed,i2,' Case')
      END
C> Mixed 6 Case
