"""The condensed dynamic model of chapter 6.

Fair's: the accounting (production, securities, incomes, accounts, checks), numbered as in Table 6-2.
Reconstructed, not Fair's: the rules of the bank, the firm and the households.
Ad hoc, not Fair's: the guard.

Household 1 is "the saver" and household 2 "the borrower". A wish is what would be chosen without rationing.
"""
