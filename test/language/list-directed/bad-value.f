      READ *, I
      END
C! 1:1 error: ..."1.5" is not an INTEGER value | it is read into I
C<1.5
