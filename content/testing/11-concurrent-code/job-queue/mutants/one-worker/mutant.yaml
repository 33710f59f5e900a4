hint: One queue gets every result right, slowly. How long should two jobs take?
