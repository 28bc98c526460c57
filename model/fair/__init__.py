"""The models of Ray C. Fair (1974). docs/lab-fair.md describes them; equation and table numbers are the book's."""
