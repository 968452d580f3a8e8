C     These were cards before they had tabs, and the count needs it.
	WRITE(6,1)
1	FORMAT(57H A
	1B)
	END
C> A                                                      B
