   10 FORMAT(I5,K3)
      END
C! 1:17 error: "K" has no meaning in a format
