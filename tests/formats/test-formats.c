/* Other programs' formats: their traps, their refusals, and round trips through each. */
#include "formats/decode.h"
#include "formats/format.h"
#include "fuzz/readers.h"
#include "lenses/integer/conversion.h"
#include "solve/branch-and-cut/optimum.h"
#include "support/support.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

typedef struct {
    Format format;
    const char *text;
    const char *expected; /* the problem, or the place and cause of its refusal */
    const char *notice;
} Case;

#define CPLEX_HEAD "Maximize\n obj: x + y\nSubject To\n"
#define MPS_HEAD "NAME t\nROWS\n N obj\n L r\nCOLUMNS\n"

static const Case cases[] = {
    {FORMAT_CPLEX,
     "\\ c\nMaximise\n o: 0.1 x + y\nsuch that\n end: x >= -5\nBounds\n -2 <= y <= 1e30\nEnd",
     "max 1/10 x + y | end: x ≥ −5 | x ≥ 0 | bound: y ≥ −2", NULL},
    {FORMAT_CPLEX,
     "Minimize\n x[a,1] + x[b-2]\nSubject To\n r: 3 + x[a,1] >= 4\n r: -1 <= x[b-2] <= "
     "2\nBounds\nGeneral\nBinary\n x[a,1]\nEnd",
     "min x_a_1 + x_b_2 | r: x_a_1 ≥ 1 | r_min: x_b_2 ≥ −1 | r_max: x_b_2 ≤ 2 | x_b_2 ≥ 0 | x_a_1 "
     "≥ 0 | bound: x_a_1 ≤ 1 | x_a_1 binary",
     NULL},
    {FORMAT_CPLEX, "min\nobj:\n+1 x\n+2 X\ns.t.\nc:\n+1 x\n>= 1\nbounds\n X free\nend",
     "min x + 2X_v2 | c: x ≥ 1 | x ≥ 0", "changed"},
    {FORMAT_CPLEX, "Minimize\n x\nSubject To\n x >= 1\nSemi-Continuous\n x\nEnd",
     "6:2: This model has semicontinuous variables", NULL},
    {FORMAT_CPLEX, "Minimize\n x + [ x ^ 2 ] / 2\nSubject To\n x >= 1\nEnd",
     "2:6: This model has quadratic terms", NULL},
    {FORMAT_CPLEX, "Minimize\n x\nSubject To\n x >= 1\nSOS\n s1: S1:: x:1\nEnd",
     "6:2: This model has special ordered sets", NULL},
    {FORMAT_LPSOLVE, "/* c */ max: 3 x y 2;\n3 x >= 2;\nr: x + y <= 2e1;\nr: >= 3;\nint y, unused;",
     "max 3x + y + 2 | r_min: x + y ≥ 3 | r_max: x + y ≤ 20 | bound: x ≥ 2/3 | y ≥ 0 | y integer",
     "not used"},
    {FORMAT_LPSOLVE, "/* c */ 2 x;\nc1: x <= 4;", "max 2x | c1: x ≤ 4 | x ≥ 0", "is maximized"},
    {FORMAT_LPSOLVE, "min: x;\nc: x >= 1;\nsec x;", "3:1: This model has semicontinuous variables",
     NULL},
    {FORMAT_LINDO, "! c\nMAX P) 5 x + 8 st\nST\nA) X + ST < 6 FAT).5x\n > - 1\nEND\nGIN x\nINT ST",
     "max 5x + 8 st_ | A: x + st_ ≤ 6 | FAT: 0.5x ≥ −1 | x ≥ 0 | st_ ≥ 0 | bound: st_ ≤ 1 | x "
     "integer | st_ binary",
     NULL},
    {FORMAT_LINDO, "MIN X\nST\n2) X > 1\nEND\nFREE X\nSUB X 4", "min X | 2: X ≥ 1 | bound: X ≤ 4",
     NULL},
    {FORMAT_MPS,
     MPS_HEAD " x obj 1 r 1\nRHS\n b r 4 obj 7\nRANGES\n g r -3\nBOUNDS\n UP b x -1\nENDATA",
     "min x − 7 | r_min: x ≥ 1 | r_max: x ≤ 4 | bound: x ≤ −1", "subtracted"},
    {FORMAT_MPS, MPS_HEAD " m 'MARKER' 'INTORG'\n x obj 1 r 1\n m 'MARKER' 'INTEND'\nENDATA",
     "min x | r: x ≤ 0 | x ≥ 0 | bound: x ≤ 1 | x binary", "0 or 1"},
    {FORMAT_MPS,
     "NAME\nOBJSENSE\n    MAX\nROWS\n N  COST\n L  MY ROW\nCOLUMNS\n    MY X      COST      1.5    "
     "        MY ROW    1\nRHS\n              MY ROW    4\nENDATA",
     "max 3/2 MY_X | MY ROW: MY_X ≤ 4 | MY_X ≥ 0", NULL},
    {FORMAT_MPS, MPS_HEAD " x obj 1 r 1\n", "6:1: The file ends without ENDATA", NULL},
    {FORMAT_MPS, MPS_HEAD " x obj 1 q 1\nENDATA", "6:10: There is no row “q”", NULL},
    {FORMAT_MPS, MPS_HEAD " x obj 1\nENDATA\nNAME t\nQUADOBJ\n x x 1\nENDATA",
     "9:1: This model has quadratic terms", NULL},
    {FORMAT_MPS, MPS_HEAD " x obj 1e2000\nENDATA", "6:8: This number is longer than the limit",
     NULL},
    {FORMAT_CSV, "Toys;;\n;;\n;\"R&D 50%\";b\nMAX;1,5;\nwood;;1.200,5;≤;3",
     "max 3/2 R_D_50 | wood: 1200.5b ≤ 3 | R_D_50 ≥ 0 | b ≥ 0", "non-negative"},
    {FORMAT_CSV, "\tx\ty\tTotal\nmin\t1\t2\nr\t1\t1\t0\t>=\t2",
     "min x + 2y | r: x + y ≥ 2 | x ≥ 0 | y ≥ 0", "totals"},
    {FORMAT_CSV, ",x\nmax,1\nr,\"1,200\",<=,3", "3:3: “\"1,200\"” could be thousands", NULL},
    {FORMAT_CSV, ",x\nmax,1\nr,1,3", "3:1: This row has no relation", NULL},
    {FORMAT_MPS, MPS_HEAD " m marker intorg\n x\u00A0obj\u00A01\nBOUNDS\n pl b x\nendata",
     "min x | r: 0 ≤ 0 | x ≥ 0 | x integer", NULL},
    {FORMAT_LPP, "max 2(x + y)\nx <= 4\nend", "max 2x + 2y | c1: x ≤ 4", "This is not LINDO"},
    {FORMAT_LPSOLVE, "min: y;\nc: y <= 9;\ny >= 3;\ny >= 0;", "min y | c: y ≤ 9 | bound: y ≥ 3",
     "tighter"},
    {FORMAT_MPS, "*SENSE:Maximize\n" MPS_HEAD " x obj 1 r 1\nENDATA", "max x | r: x ≤ 0 | x ≥ 0",
     "is maximized"},
    {FORMAT_LINDO, "max 2x\nst\n3X < 12\nend", "max 2x | c1: 3x ≤ 12 | x ≥ 0", NULL},
    {FORMAT_CSV, ",A,Hours used,,\nmax,3,12\nr,1,4,<=,4", "max 3A | r: A ≤ 4 | A ≥ 0", "totals"},
    {FORMAT_CSV, ",A,RHS,\nmax,3\nr,1,4,<=", "3:7: The right-hand side goes after", NULL},
    {FORMAT_CSV, ";A\nmax;1,5\nr;1;<=;1.200", "3:8: “1.200” could be thousands", NULL},
    {FORMAT_LPP, "maximize x\nsubject to\n x <= 4", "max x | c1: x ≤ 4", NULL},

    /* CPLEX: names that are section words. */
    {FORMAT_CPLEX, "Minimize\n gen\nSubject To\n gen >= 1\nEnd", "min gen | c1: gen ≥ 1 | gen ≥ 0",
     NULL},
    {FORMAT_CPLEX,
     "max\nobj:\n+2\ngen\n+\nsemi\ns.t.\nc:\ngen\n+ semi\n<= 3\nbounds\ngen\n<= "
     "2\ngeneral\nsemi\ngen\nend",
     "max 2 gen + semi | c: gen + semi ≤ 3 | gen ≥ 0 | bound: gen ≤ 2 | semi ≥ 0 | gen integer | "
     "semi integer",
     "not as a section"},
    {FORMAT_CPLEX, "Maximize\n x + bin\nSubject To\n bin + x <= 3\nGeneral\n bin\n x\nEnd",
     "max x + bin_ | c1: x + bin_ ≤ 3 | x ≥ 0 | bin_ ≥ 0 | x integer | bin_ integer", NULL},
    {FORMAT_CPLEX,
     "Maximize\n inf + x\nSubject To\n c: x + inf <= 9\n inf <= 8\n -inf <= x <= 7\nBounds\n inf "
     "<= 5\n inf >= -1\n inf >= x\nEnd",
     "max inf_ + x | c: inf_ + x ≤ 9 | c2: inf_ ≤ 8 | c3: x ≤ 7 | bound: inf_ ≥ −1 | bound: inf_ ≤ "
     "5 | x ≥ 0",
     NULL},
    {FORMAT_CPLEX, "Maximize\n x\nSubject To\n min + x <= 3\n st - x <= 1\nEnd",
     "max x | c1: x + min_ ≤ 3 | c2: −x + st_ ≤ 1 | x ≥ 0 | min_ ≥ 0 | st_ ≥ 0", NULL},
    {FORMAT_CPLEX, CPLEX_HEAD "gen:\n+1 x\n+1 y\n<= 4\nbound:\n+1 x\n<= 3\nBounds:\n y <= 2\nEnd",
     "max x + y | gen: x + y ≤ 4 | bound: x ≤ 3 | x ≥ 0 | y ≥ 0 | bound: y ≤ 2", NULL},
    {FORMAT_CPLEX, CPLEX_HEAD " x + y <= 4\nBounds -2 <= x <= 3\nEnd",
     "max x + y | c1: x + y ≤ 4 | bound: x ≥ −2 | bound: x ≤ 3 | y ≥ 0", NULL},
    /* CPLEX: bounds, ranges and constants. */
    {FORMAT_CPLEX, CPLEX_HEAD " x + y <= 4\nBinary\n x y\nBounds\n x >= 1\n -3 <= y <= 5\nEnd",
     "max x + y | c1: x + y ≤ 4 | bound: x ≥ 1 | bound: x ≤ 1 | y ≥ 0 | bound: y ≤ 1 | x integer | "
     "y binary",
     "within that bound"},
    {FORMAT_CPLEX, CPLEX_HEAD " x + y <= 4\nBounds\n x <= 1\n x <= 2\nEnd",
     "max x + y | c1: x + y ≤ 4 | x ≥ 0 | bound: x ≤ 2 | y ≥ 0", "same bound twice"},
    {FORMAT_CPLEX,
     "\\* Problem: p *\\\nMinimize\n o: + x\n\\* constant term = -2.5 *\\\nSubject To\n r: + x - "
     "~r_1 = -1\n s: + y >= 1\nBounds\n 0 <= ~r_1 <= 4\nEnd",
     "min x − 5/2 | r_min: x ≥ −1 | r_max: x ≤ 3 | s: y ≥ 1 | x ≥ 0 | y ≥ 0", "constant -2.5"},
    {FORMAT_CPLEX, "Minimize\n ~r_1\nSubject To\n r: x - ~r_1 = 1\nEnd",
     "min r₁ | r: −r₁ + x = 1 | r₁ ≥ 0 | x ≥ 0", NULL},
    {FORMAT_CPLEX, CPLEX_HEAD " c[9:30]: x + y <= 4\nGeneral\n x, y\nEnd",
     "max x + y | c_9_30: x + y ≤ 4 | x ≥ 0 | y ≥ 0 | x integer | y integer", NULL},
    {FORMAT_CPLEX, CPLEX_HEAD " x <= 3 y\n - x <= 4\nEnd",
     "max x + y | c1: x ≤ 3 | c2: −x + y ≤ 4 | x ≥ 0 | y ≥ 0", "“y” starts the next row"},
    {FORMAT_CPLEX, CPLEX_HEAD " x + y >= 1 <= 4\nEnd", "4:13: A number or a variable should", NULL},
    {FORMAT_CPLEX, CPLEX_HEAD " 1 <= x + y >= 4\nEnd", "4:13: A range has", NULL},
    {FORMAT_CPLEX, CPLEX_HEAD " x + y <= 4\nGenerals\n x",
     "max x + y | c1: x + y ≤ 4 | x ≥ 0 | y ≥ 0 | x integer", "no “End”"},
    /* CPLEX, or our own language. */
    {FORMAT_CPLEX, CPLEX_HEAD " c: 2(x + y) <= 4\nBounds\n x <= 3\nEnd", "4:6: A +, a −", NULL},
    {FORMAT_CPLEX, "# mine\n" CPLEX_HEAD " c: x + y <= 4\nEnd", "1:1: A CPLEX LP model starts",
     NULL},
    {FORMAT_CPLEX, CPLEX_HEAD " c: x/2 + y <= 4\nEnd",
     "max x + y | c: x₂ + y ≤ 4 | x ≥ 0 | y ≥ 0 | x₂ ≥ 0", "“x/2” is read as the name"},
    {FORMAT_LPP, CPLEX_HEAD " c: x/2 + y <= 4\n x,y >= 0\nEnd",
     "max x + y | c: 1/2 x + y ≤ 4 | x ≥ 0 | y ≥ 0", "This is not CPLEX"},
    {FORMAT_LPP, CPLEX_HEAD " 2(x + y) <= 4\n x, y >= 0\ninteger x, y\nend",
     "max x + y | c1: 2x + 2y ≤ 4 | x ≥ 0 | y ≥ 0 | x integer | y integer", "This is not CPLEX"},
    {FORMAT_LPP, "maximize 2(x + y)\nsubject to\n y <= 4\nbounds\n x <= 3\nend",
     "max 2x + 2y | c1: y ≤ 4 | bound: x ≤ 3", "This is not CPLEX"},
    {FORMAT_CPLEX, "My shop\n" CPLEX_HEAD " c: x + y <= 4\nEnd", "1:1: A CPLEX LP model starts",
     NULL},
    {FORMAT_CPLEX, "Maximize x\nSubject To\n c: x <= 9/2\nEnd", "3:11: A +, a −", NULL},
    {FORMAT_CPLEX, "MAX X\nST\nX < 4\nINT X\nEND", "max X | c1: X ≤ 4 | X ≥ 0 | X integer",
     "any integer"},
    {FORMAT_CPLEX, CPLEX_HEAD " x + y <= 4\n\\ x <= 3\n",
     "max x + y | c1: x + y ≤ 4 | x ≥ 0 | y ≥ 0", "no “End”"},
    {FORMAT_CPLEX, "Minimize\n go[(1,2)]\nSubject To\n go[(1,2)] >= 1\nEnd",
     "min go_1_2 | c1: go_1_2 ≥ 1 | go_1_2 ≥ 0", NULL},

    /* lp_solve */
    {FORMAT_LPSOLVE, "max: x; // x \\le 4\nc: x <= 4;", "max x | c: x ≤ 4 | x ≥ 0", NULL},
    {FORMAT_LPSOLVE, "/* Objective function */\nmax: +3 a-b +a;\nc: +a-b -a <= 4;\nint a-b;",
     "max 3a_b + a | c: a_b − a ≤ 4 | a_b ≥ 0 | a ≥ 0 | a_b integer", "hyphen"},
    {FORMAT_LPSOLVE, "/* Objective function */\nmax: 3 a + b;\nc: a-b <= 4;",
     "max 3a + b | c: a − b ≤ 4 | a ≥ 0 | b ≥ 0", NULL},
    {FORMAT_LPSOLVE, "max: x + y;\nc: x + y <= 4;\n2 x = -2;\n3 y <= 1e30;",
     "max x + y | c: x + y ≤ 4 | bound: x ≥ −1 | bound: x ≤ −1 | y ≥ 0", "may be negative"},
    {FORMAT_LPSOLVE, "max: x;\nint y;\nfree z;\nc: x + y + z <= 4;\nx >= -Inf;",
     "max x | c: x + y + z ≤ 4 | y ≥ 0 | y integer", NULL},
    {FORMAT_LPSOLVE, "max: x + y;\nx <= 3;\ny >= 1;\nfree x;\nbin y;",
     "max x + y | bound: x ≤ 3 | bound: y ≥ 1 | bound: y ≤ 1 | y integer", "keeps the bound"},
    {FORMAT_LPSOLVE, "max: x;\nc: x <= 4;\nc: <= 2;", "3:1: The row “c” has a limit on that side",
     NULL},
    {FORMAT_LPSOLVE, "max: x;\nc: 1 <= x >= 2;", "2:4: A range has", NULL},
    {FORMAT_LPSOLVE, "max: x + 2e1;\nc: x + e1 <= 4;",
     "max x + 20 | c: e₁ + x ≤ 4 | x ≥ 0 | e₁ ≥ 0", "“2e1” is read as one number"},
    {FORMAT_LPSOLVE, "max: x + inf;\nc: x inf <= 4;",
     "max x + inf_ | c: x + inf_ ≤ 4 | x ≥ 0 | inf_ ≥ 0", "no sign between"},
    {FORMAT_LPSOLVE, "x + 2 y;\nc: x + y <= 4;", "max x + 2y | c: x + y ≤ 4 | x ≥ 0 | y ≥ 0",
     "is maximized"},
    {FORMAT_LPSOLVE,
     "/* to the\nend\n*/\nmin: +2 New-York;\nlabour for all in town: +New-York >= 1;",
     "min 2 New_York | labour for all in town: New_York ≥ 1 | New_York ≥ 0", "hyphen"},
    {FORMAT_LPP, "max: x;\nsubject to x + y <= 4;\nx >= 0; y >= 0;",
     "max x | c1: x + y ≤ 4 | x ≥ 0 | y ≥ 0", "This is not lp_solve"},

    /* LINDO */
    {FORMAT_LINDO, "Max\n3E+2F\nst\n1E+1F<5\nend", "max 3E + 2F | c1: E + F ≤ 5 | E ≥ 0 | F ≥ 0",
     "two terms"},
    {FORMAT_LINDO, "MAX X\nST\nA) X < 5\nGIN X\nEND", "4:1: “GIN” goes after END", NULL},
    {FORMAT_LINDO, "MAX 3E+2F\nST\n2E-1.5F<8\nE+F<1E+2\nEND",
     "max 3E + 2F | c1: 2E − 1.5F ≤ 8 | c2: E + F ≤ 100 | E ≥ 0 | F ≥ 0", "two terms"},
    {FORMAT_LINDO, "MAX 1E+2X + 0.1E+02 Y\nST\nX + Y > -1E1\nEND\nSUB X 2E1",
     "max 100X + 10Y | c1: X + Y ≥ −10 | X ≥ 0 | bound: X ≤ 20 | Y ≥ 0", "with an exponent"},
    {FORMAT_LINDO, "MAX\n X\nST\nUP+) X < 4 UP-) X > 1\nSHOP HRS) x < 3\nEND",
     "max X | UP+: X ≤ 4 | UP-: X ≥ 1 | SHOP HRS: X ≤ 3 | X ≥ 0", NULL},
    {FORMAT_LINDO, "MAX X + 2\nST\nST\nST + X < 4 END",
     "max X + 2 ST_ | c1: X + ST_ ≤ 4 | X ≥ 0 | ST_ ≥ 0", NULL},
    {FORMAT_LINDO, "MAX X + 2 ST X < 4 END", "max X + 2 | c1: X ≤ 4 | X ≥ 0", NULL},
    {FORMAT_LINDO, "MAXIMIZE\n 2 X\nSUBJECT TO\n x < 4\nEND", "max 2X | c1: X ≤ 4 | X ≥ 0", NULL},
    {FORMAT_LINDO, "MIN X\nST\nX < 4\nEND\nSLB X 1\nINT X",
     "min X | c1: X ≤ 4 | bound: X ≥ 1 | bound: X ≤ 1 | X integer", "within"},

    /* MPS */
    {FORMAT_MPS,
     "$ a comment\nNAME t\nROWS $rows\n N $z $cost\n L r $hours a day\nCOLUMNS\n$ r 1\n $x "
     "$z 1 $r is next\n $x r 2 $one two three four five\n"
     "RHS\n $b r 4 $ four\nBOUNDS\n UP $b $x 3 $most\nENDATA",
     "min x | r: 2x ≤ 4 | x ≥ 0 | bound: x ≤ 3", NULL},
    {FORMAT_MPS,
     "NAME\nROWS\n N  COST      $the cost\n L  MY ROW\nCOLUMNS\n    X         COST      1 $one "
     "dollar each\n    X         MY ROW    2              $two\nENDATA",
     "min X | MY ROW: 2X ≤ 0 | X ≥ 0", NULL},
    {FORMAT_MPS, MPS_HEAD " x obj 1\nENDATA\nSets\nROWS\n L s", "min x | r: 0 ≤ 0 | x ≥ 0",
     "after ENDATA"},
    {FORMAT_MPS, MPS_HEAD " x obj 1\nENDATA of my model", "min x | r: 0 ≤ 0 | x ≥ 0",
     "after ENDATA"},
    {FORMAT_MPS, MPS_HEAD " x obj 1 obj 2\nENDATA", "min 3x | r: 0 ≤ 0 | x ≥ 0", "given twice"},
    {FORMAT_MPS, MPS_HEAD " x r 1\n y r 1\n x r 2\nENDATA", "min 0 | r: 3x + y ≤ 0 | x ≥ 0 | y ≥ 0",
     "two places"},
    {FORMAT_MPS, MPS_HEAD " x obj 1 r 1\nRHS\n b r 1\n b r 2\nENDATA", "min x | r: x ≤ 2 | x ≥ 0",
     "given twice"},
    {FORMAT_MPS, MPS_HEAD " x obj 1 r 1\nRHS\n b r 5\nRANGES\n g r 1 r 2\nENDATA",
     "min x | r_min: x ≥ 3 | r_max: x ≤ 5 | x ≥ 0", "given twice"},
    {FORMAT_MPS, MPS_HEAD " x obj 1\nBOUNDS\n UP b x 1\n UP b x 2\nENDATA",
     "min x | r: 0 ≤ 0 | x ≥ 0 | bound: x ≤ 2", "same bound twice"},
    {FORMAT_MPS, "OBJSENSE\n MAX\n" MPS_HEAD " x obj 1\nBOUNDS\n BV x 1\nENDATA",
     "max x | r: 0 ≤ 0 | x ≥ 0 | bound: x ≤ 1 | x binary", NULL},

    /* Tables */
    {FORMAT_CSV, "```\n,x,y\nmax,3,２．５\n```", "max 3x + 5/2 y | x ≥ 0 | y ≥ 0", NULL},
    {FORMAT_CSV, ",x,y\nmin share,1e1,,>=,5\ntype,integer\nmax,3,2\nmax hours,1,1,=,8",
     "max 3x + 2y | min share: 10x ≥ 5 | max hours: x + y = 8 | x ≥ 0 | y ≥ 0 | x integer", NULL},
    {FORMAT_CSV, ",x,y\nmax,3,2\nupper,5,4\ntype,binary,free",
     "max 3x + 2y | bound: y ≤ 4 | x ≥ 0 | bound: x ≤ 1 | x binary", NULL},
};

static char *outcome_of(GBytes *bytes, Format *format, GPtrArray *notices)
{
    g_autoptr(Diagnostic) error = NULL;
    g_autofree char *text = decode_text(bytes, &error);
    g_autoptr(Problem) problem = text ? format_read(text, NULL, format, notices, &error) : NULL;
    return problem ? describe_problem(problem)
                   : g_strdup_printf("%d:%d: %s", error->line, error->column, error->message);
}

static void assert_case(const Case *given, GBytes *bytes)
{
    g_autoptr(GPtrArray) notices = diagnostic_list_new();
    g_autoptr(GString) said = g_string_new(NULL);
    Format format = FORMAT_LPP;
    g_autofree char *outcome = outcome_of(bytes, &format, notices);
    if (g_ascii_isdigit(*given->expected))
        assert_contains(outcome, given->expected);
    else
        g_assert_cmpstr(outcome, ==, given->expected);
    g_assert_cmpint(format, ==, given->format);
    for (guint k = 0; k < notices->len; k++)
        g_string_append(said, ((const Diagnostic *)notices->pdata[k])->message);
    assert_contains(said->str, given->notice ? given->notice : "");
}

static GBytes *zipped(const char *data, gsize size)
{
    g_autoptr(GZlibCompressor) zipper = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, 1);
    g_autoptr(GInputStream) plain = g_memory_input_stream_new_from_data(data, (gssize)size, NULL);
    g_autoptr(GInputStream) stream = g_converter_input_stream_new(plain, G_CONVERTER(zipper));
    g_autoptr(GOutputStream) sink = g_memory_output_stream_new_resizable();
    g_output_stream_splice(sink, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET, NULL, NULL);
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(sink));
}

static void test_cases(void)
{
    for (const Case *given = cases; given < cases + G_N_ELEMENTS(cases); given++) {
        g_autoptr(GBytes) plain = g_bytes_new_static(given->text, strlen(given->text));
        g_autoptr(GBytes) small = zipped(given->text, strlen(given->text));
        g_autoptr(GString) windows = g_string_prepend(g_string_new(given->text), "\uFEFF");
        g_string_replace(windows, "\n", "\r\n", 0);
        gsize size = 0;
        char *wide = g_convert(windows->str, -1, "UTF-16LE", "UTF-8", NULL, &size, NULL);
        g_autoptr(GBytes) saved = g_bytes_new_take(wide, size);
        g_autoptr(GString) filled = g_string_append_len(g_string_new(given->text), "\x1A\0\0\0", 4);
        g_autoptr(GBytes) padded = g_bytes_new(filled->str, filled->len);
        assert_case(given, plain);
        assert_case(given, padded);
        assert_case(given, small);
        assert_case(given, saved);
    }
}

static void test_bad_gzip(void)
{
    g_autofree char *blanks = g_strnfill(LIMIT_BYTES + 10000, ' ');
    g_autoptr(GBytes) bomb = zipped(blanks, LIMIT_BYTES + 10000);
    g_autoptr(GBytes) cut = g_bytes_new_from_bytes(bomb, 0, 100);
    Format format;
    g_autofree char *too_long = outcome_of(bomb, &format, NULL);
    g_autofree char *damaged = outcome_of(cut, &format, NULL);
    assert_contains(too_long, "limit of 32 MB");
    assert_contains(damaged, "cut short");
}

static Problem *through(const Problem *problem, Format format)
{
    g_autofree char *text = convert_problem(problem, format, NULL, NULL);
    g_autoptr(Diagnostic) error = NULL;
    Format found;
    Problem *again = format_read(text, NULL, &found, NULL, &error);
    if (!again || found != format)
        g_error("%s, read as %s: %s\n%s", format_names[format], format_names[found],
                error ? error->message : "", text);
    return again;
}

static void assert_same_answer(const Problem *problem, Format format)
{
    g_autoptr(Problem) again = through(problem, format);
    g_autoptr(Standing) expected = optimum_find(problem, 200, NULL);
    g_autoptr(Standing) found = optimum_find(again, 200, NULL);
    if (expected->finding == FINDING_LIMIT || found->finding == FINDING_LIMIT)
        return;
    g_assert_cmpint(found->finding, ==, expected->finding);
    g_assert_true(expected->finding != FINDING_OPTIMAL ||
                  mpq_equal(found->objective.number, expected->objective.number));
}

static Problem *random_mixed_problem(GRand *random, int round, NumberKind numbers)
{
    g_autofree char *text = random_problem_text(random, 1 + round % 4, round % 5, numbers);
    g_autofree char *whole = g_strconcat(text, round % 7 == 0 ? "\nx1 integer" : "", NULL);
    Problem *problem = read_problem(whole);
    mpq_set_si(problem->constant, round % 3, 1 + (unsigned long)(round % 2) * 6);
    mpq_canonicalize(problem->constant);
    return problem;
}

static void test_round_trips(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(64);
    for (int round = 0; round < 400; round++) {
        g_autoptr(Problem) problem =
            random_mixed_problem(random, round, (NumberKind)(round % N_NUMBER_KINDS));
        for (Format format = 0; format < N_FORMATS; format++)
            assert_same_answer(problem, format);
    }
}

static void test_awkward_problems(void)
{
    static const char *const texts[] = {
        "max x + y\neither { x <= 1, y <= 3 } or { y <= 1, x <= 2 }\nx, y >= 0",
        "max größe + 2 e1 + 3 x' + 4 obj\nbound: größe + e1 + x' + obj <= 1/3\nall variables >= 0",
        "min a_very_long_one - a_very_long_two\na_very_long_one >= 2\na_very_long_two <= 1",
        "x + y <= 1",
    };
    for (size_t k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(Problem) problem = read_problem(texts[k]);
        for (Format format = 0; format < N_FORMATS; format++)
            assert_same_answer(problem, format);
    }
}

/* The optimum that another program prints after that mark, or NAN. */
static double optimum_by(const char *command, const char *mark, const Problem *problem,
                         Format format)
{
    g_autofree char *text = format_write(problem, format);
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("model-XXXXXX", &path, NULL), NULL);
    g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
    g_autofree char *line = g_strjoin(" ", command, path, NULL);
    g_autofree char *out = NULL;
    g_assert_true(g_spawn_command_line_sync(line, &out, NULL, NULL, NULL));
    g_remove(path);
    return strstr(out, mark) ? g_ascii_strtod(strstr(out, mark) + strlen(mark), NULL) : NAN;
}

/* glpsol reads no OBJSENSE. */
static void test_other_solvers(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(65);
    for (int round = 0, count = 0; count < 40; round++) {
        g_autoptr(Problem) problem = random_mixed_problem(random, round, NUMBERS_SMALL);
        g_autoptr(Standing) search = optimum_find(problem, 200, NULL);
        if (search->finding != FINDING_OPTIMAL)
            continue;
        count++;
        const double best = mpq_get_d(search->objective.number);
        g_assert_cmpfloat_with_epsilon(
            optimum_by("glpsol -o /dev/stdout --lp", "Objective:  obj = ", problem, FORMAT_CPLEX),
            best, 1e-5);
        g_assert_cmpfloat_with_epsilon(
            optimum_by("lp_solve -S3", "function: ", problem, FORMAT_LPSOLVE), best, 1e-5);
        g_assert_cmpfloat_with_epsilon(
            optimum_by("lp_solve -S3 -fmps", "function: ", problem, FORMAT_MPS), best, 1e-5);
        if (problem->sense == SENSE_MINIMIZE)
            g_assert_cmpfloat_with_epsilon(optimum_by("glpsol -o /dev/stdout --freemps",
                                                      "Objective:  obj = ", problem, FORMAT_MPS),
                                           best, 1e-5);
    }
}

static void test_fuzzed_inputs(void)
{
    g_autofree char *folder = source_path("tests/fuzz/inputs");
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(listing);
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(GBytes) bytes = decode_read_path(path, NULL);
        for (const char *const *reader = reader_names; *reader; reader++)
            check_reader(*reader, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    }
}

static void test_truncation(void)
{
    for (const Case *given = cases; given < cases + G_N_ELEMENTS(cases); given++)
        for (size_t length = 0; length <= strlen(given->text); length++)
            check_reader("any", given->text, length);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formats/cases", test_cases);
    g_test_add_func("/formats/bad-gzip", test_bad_gzip);
    g_test_add_func("/formats/round-trips", test_round_trips);
    g_test_add_func("/formats/awkward-problems", test_awkward_problems);
    g_test_add_func("/formats/other-solvers", test_other_solvers);
    g_test_add_func("/formats/fuzzed-inputs", test_fuzzed_inputs);
    g_test_add_func("/formats/truncation", test_truncation);
    return g_test_run();
}
