      CALL S(4HTITLE,1)
      END
C! 1:20 error: ...check the H count: 4H takes "TITL"
