      CALL S('ABC)
      END
C! 1:14 error: this text has no closing '
