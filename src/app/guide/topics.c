#include "app/guide/topics.h"

#include <glib/gi18n.h>

const Topic topics[] = {
    {N_("A problem"),
     N_("Start with “maximize” or “minimize” and the objective. Then give one constraint to a "
        "line, with <=, >= or =. A name and a colon before a row label it. Whatever follows # is a "
        "comment."),
     "maximize 7 x1 + 6 x2\n"
     "subject to\n"
     "  making:    3 x1 +   x2 <= 120\n"
     "  finishing:   x1 + 2 x2 <= 160\n"
     "  x1, x2 >= 0\n"},
    {N_("Signs and bounds"),
     N_("What is written is what holds: a variable is free unless a line gives it a sign. A sign "
        "line has no label and no slack. After “bounds”, a line limits one variable without being "
        "a row."),
     "minimize 2 x + y\n"
     "subject to\n"
     "  x + y >= 1\n"
     "  y free\n"
     "bounds\n"
     "  2 <= x <= 9\n"},
    {N_("Numbers and expressions"),
     N_("Every number is exact, so 0.1 is 1/10. Fractions, brackets and products with a number all "
        "work, and both sides may have variables and constants. A row with two relations is two "
        "rows. Write no commas between thousands."),
     "maximize 3/4 x + y/2 + 5\n"
     "subject to\n"
     "  2(x + y) <= 20 - x\n"
     "  mix: 1 <= 0.5 x + y <= 8\n"
     "  x, y >= 0\n"},
    {N_("As the book prints it"),
     N_("Short keywords, mathematical symbols, subscripts and LaTeX are read as they are, and rows "
        "may be parted by commas or semicolons. x1, x_1 and x₁ are one name. Files of CPLEX, "
        "lp_solve, LINDO, MPS and spreadsheets can be opened or pasted too."),
     "Max z = 3x₁ + 2x₂\n"
     "s.t. x₁ + x₂ ≤ 4; x_1 \\le \\frac{5}{2}\n"
     "  x₁, x₂ ≥ 0\n"},
    {N_("In other languages"),
     N_("The keywords of Spanish, Portuguese, French, German, Italian and Chinese textbooks are "
        "read too, and so are row numbers, remarks in brackets and Markdown."),
     "Maximizar Z = 3x + 2y\n"
     "sujeto a\n"
     "  x + y ≤ 5   (1)\n"
     "  2x + y ≤ 8  (2)\n"
     "  x, y ≥ 0 y enteras\n"},
    {N_("Vectors and matrices"),
     N_("A vector x is x1, x2, …, and a line about x is about them all. A matrix has a semicolon "
        "or a new line between its rows, or is written in LaTeX. The data may stand before or "
        "after the problem. Ctrl+M rewrites a problem between rows and matrices."),
     "A = [1 4; 1 1]\n"
     "b = (8, 4)\n"
     "c = (2, 5)\n"
     "maximize c'x\n"
     "subject to Ax <= b, x >= 0\n"},
    {N_("Named numbers, sums and “for”"),
     N_("“let” names a number, a list or a set, and lists count from 1. A sum takes the product or "
        "the bracket that follows it. “for” repeats a row, and x[2] is x2. Dragging a row changes "
        "the named number in it."),
     "let demand = [40 60 75]\n"
     "let keep = 2\n"
     "minimize sum(t in 1..3) (9 x[t] + keep s[t])\n"
     "subject to\n"
     "  stock: s[t] = s[t-1] + x[t] - demand[t]  for t in 1..3\n"
     "  s[0] = 10\n"
     "  x <= 60\n"
     "  x, s >= 0\n"},
    {N_("Absolute values, max and min"),
     N_("|…| and max(…) can be minimized or held down, and min(…) can be maximized or held up. "
        "Otherwise the problem is not convex. The equality form, in the Simplex lens, shows how "
        "they become rows."),
     "maximize 3 x + 2 y\n"
     "subject to\n"
     "  |x - y| <= 2\n"
     "  max(x, 2 y) <= 8\n"
     "  x, y >= 0\n"},
    {N_("Whole numbers"),
     N_("“integer” and “binary” make an integer program, for the Integer lens. The other lenses "
        "show its linear relaxation."),
     "maximize 5 x + 4 y\n"
     "subject to\n"
     "  6 x + 4 y <= 24\n"
     "  x + 2 y <= 6\n"
     "  x, y >= 0\n"
     "  x, y integer\n"},
    {N_("One or the other"), N_("A point must meet all the rows in at least one pair of braces."),
     "maximize x + y\n"
     "subject to\n"
     "  either { x <= 5, y <= 1 } or { x <= 2, y <= 3 }\n"
     "  x, y >= 0\n"},
    {N_("A prepared lesson"),
     N_("Lines that start with #@ say how a file opens. Keep View in Text, in the main menu, "
        "writes them for you: the lens and its page, the method and the rule, the change and θ, "
        "the axes, the view, and the layers to hide."),
     "maximize 3 x + 2 y\n"
     "subject to\n"
     "  oven: 2 x + y <= 10\n"
     "  flour: x + 2 y <= 8\n"
     "  x, y >= 0\n"
     "\n"
     "#@ lens: sensitivity\n"
     "#@ rhs: oven\n"
     "#@ theta: 3\n"
     "#@ view: -1 to 10, -1 to 8\n"},
    {NULL},
};
