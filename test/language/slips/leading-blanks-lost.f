X = 1.0
10 PRINT *, X
END
C! 1:1 error: ... | text copied from a page may have lost its leading blanks
