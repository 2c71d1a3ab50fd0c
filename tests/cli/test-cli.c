/* The command line's contract, tested on the real program. */
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <json-glib/json-glib.h>
#include <pty.h>
#include <string.h>
#include <sys/wait.h>

static const char THIRDS[] =
    "max 5 x1 + 3 x2\nx1 + x2 <= 4\nmilk: 5 x1 + 2 x2 <= 10\nx1, x2 >= 0\n";

typedef struct {
    int status;
    char *out;
    char *err;
} Outcome;

static void outcome_clear(Outcome *outcome)
{
    g_free(outcome->out);
    g_free(outcome->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, outcome_clear)

static Outcome run(const char *arguments, const char *input)
{
    g_autofree char *line =
        g_strjoin("\t", g_getenv("CORNERPOINT_CLI"), *arguments ? arguments : NULL, NULL);
    g_strdelimit(line + strlen(g_getenv("CORNERPOINT_CLI")), " ", '\t');
    g_auto(GStrv) argv = g_strsplit(line, "\t", 0);
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)argv,
                          (input ? G_SUBPROCESS_FLAGS_STDIN_PIPE : 0) |
                              G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE,
                          NULL);
    Outcome outcome = {0};
    g_assert_true(
        g_subprocess_communicate_utf8(process, input, NULL, &outcome.out, &outcome.err, NULL));
    g_assert_true(g_subprocess_get_if_exited(process));
    outcome.status = g_subprocess_get_exit_status(process);
    return outcome;
}

/* The matches of a JSONPath, as compact JSON with ' for ". */
static void assert_json(const char *arguments, const char *input, const char *path,
                        const char *expected)
{
    g_auto(Outcome) outcome = run(arguments, input);
    g_assert_cmpint(outcome.status, ==, 0);
    g_autoptr(JsonNode) root = json_from_string(outcome.out, NULL);
    g_autoptr(JsonNode) matches = json_path_query(path, root, NULL);
    g_autofree char *actual = json_to_string(matches, FALSE);
    g_assert_cmpstr(g_strdelimit(actual, "\"", '\''), ==, expected);
}

static void test_solve(void)
{
    assert_json("solve --json --ranges -", THIRDS, "$",
                "[{'status':'optimal','objective':'40/3','unique':true,'variables':{"
                "'x1':{'value':'2/3','reduced_cost':'0','cost_range':['3','15/2']},"
                "'x2':{'value':'10/3','reduced_cost':'0','cost_range':['2','5']}},'constraints':{"
                "'c1':{'slack':'0','dual':'5/3','rhs_range':['2','5'],"
                "'dual_below':'5/3','dual_above':'5/3'},"
                "'milk':{'slack':'0','dual':'2/3','rhs_range':['8','20'],"
                "'dual_below':'2/3','dual_above':'2/3'}},"
                "'certificate':{'dual':{'c1':'5/3','milk':'2/3'}}}]");
    assert_json("solve --json -", "min 2x + 3y + 1; x + y >= 1; x, y >= 0", "$.variables.y",
                "[{'value':'0','reduced_cost':'1'}]");
    assert_json("solve --json -", "x + y <= 5; y >= 7; x >= 0", "$.certificate",
                "[{'farkas':{'c1':'1','c2':'-1'}}]");
    assert_json("solve --json -", "max x; x - 2y <= 2; x, y >= 0", "$.certificate",
                "[{'ray':{'x':'2','y':'1'}}]");
    assert_json("solve --json --relax -", "max x; 2x <= 1; x integer", "$.relaxation", "[true]");
    g_auto(Outcome) text = run("solve -", THIRDS);
    g_assert_true(g_str_has_prefix(text.out, "Optimal: z = 40/3\nat x₁ = 2/3, x₂ = 10/3\n"));
    g_assert_cmpstr(text.err, ==, "");
}

static void test_geometry(void)
{
    assert_json("geometry --json -", "x + y >= 1; x, y >= 0", "$",
                "[{'variables':['x','y'],'dimension':2,'bounded':false,'vertices':[['0','1'],['1','"
                "0']],'rays':[['0','1'],['1','0']]}]");
    assert_json("geometry --json -", "x >= 1; x <= 0", "$.dimension", "[-1]");
    const char *corner = "x + y + z <= 1; x, y, z >= 0";
    assert_json("geometry --json -", corner, "$.edges[*].vertices",
                "[[0,1],[0,2],[0,3],[1,2],[1,3],[2,3]]");
    assert_json("geometry --json -", corner, "$.faces[*].bounded", "[true,true,true,true]");
}

static void test_steps(void)
{
    assert_json("steps --json -", THIRDS, "$.steps[1]",
                "[{'phase':2,'basis':['c1','x1'],'point':{'x1':'2','x2':'0'},'objective':'10','"
                "entering':'x2','leaving':'c1'}]");
    assert_json("steps --json --rule greatest -", THIRDS, "$.steps[0].entering", "['x2']");
}

static void test_methods(void)
{
    const char *diet = "min 3x + 2y; 2x + y >= 8; x + 2y >= 7; x, y >= 0";
    assert_json("steps --json --method dual -", diet, "$.steps[*].objective", "['0','12','13']");
    assert_json("steps --json --method big-m -", diet, "$.steps[*].phase", "[1,1,2]");
    assert_json("steps --json --method dual -", THIRDS, "$.status", "['optimal']");
    assert_json("steps --json --basis x2,milk -", THIRDS, "$.steps[0].point",
                "[{'x1':'0','x2':'4'}]");
    assert_json("steps --json --compare -", THIRDS, "$.rules.bland",
                "[{'status':'optimal','pivots':2}]");
    assert_json("bases --json -", THIRDS, "$.bases[*].feasible",
                "[true,true,false,false,true,true]");
    g_auto(Outcome) form = run("sef --slacks x -", diet);
    g_assert_nonnull(strstr(form.out, "maximize -3 x - 2 y\nsubject to\n  2 x + y - x3 = 8\n"));

    g_auto(Outcome) first = run("exercise --kind tied --seed 7", NULL);
    g_auto(Outcome) second = run("exercise --kind tied --seed 7", NULL);
    g_assert_cmpstr(first.out, ==, second.out);
    assert_json("solve --json -", first.out, "$.unique", "[false]");
}

static void test_plot(void)
{
    static const char *const formats[][2] = {{"svg", "<?xml"}, {"pdf", "%PDF"}, {"png", "\x89PNG"}};
    g_autofree char *folder = g_dir_make_tmp("cornerpoint-XXXXXX", NULL);
    for (size_t k = 0; k < G_N_ELEMENTS(formats); k++) {
        g_autofree char *path = g_strdup_printf("%s/figure.%s", folder, formats[k][0]);
        g_autofree char *arguments = g_strdup_printf("plot -o %s -", path);
        g_auto(Outcome) outcome = run(arguments, THIRDS);
        g_autofree char *contents = NULL;
        g_assert_cmpint(outcome.status, ==, 0);
        g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
        g_assert_true(g_str_has_prefix(contents, formats[k][1]));
        g_assert_cmpint(g_remove(path), ==, 0);
    }
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

static void assert_exit(const char *arguments, const char *input, int status, const char *complaint)
{
    g_auto(Outcome) outcome = run(arguments, input);
    g_assert_cmpint(outcome.status, ==, status);
    g_assert_true(g_str_has_prefix(outcome.err, complaint));
    g_assert_cmpint(*outcome.out == '\0', ==, status != 0);
}

static void test_exit_status(void)
{
    assert_exit("--help", NULL, 0, "");
    assert_exit("--version", NULL, 0, "");
    assert_exit("steps --help", NULL, 0, "");
    assert_exit("solve -", "max x\nx < 1", 0, "-:2:3: notice: ");
    assert_exit("solve -", "max x\nx <= 1,200", 1, "-:2:6: The comma");
    assert_exit("solve no-such-file.lpp", NULL, 1, "no-such-file.lpp:1:1: ");
    assert_exit("", NULL, 2, "Usage:");
    assert_exit("resolve -", NULL, 2, "cornerpoint-cli: There is no command");
    assert_exit("solve", NULL, 2, "cornerpoint-cli: Give one file");
    assert_exit("solve --colour -", NULL, 2, "cornerpoint-cli: ");
    assert_exit("steps --rule best -", NULL, 2, "cornerpoint-cli: --rule cannot be");
    assert_exit("steps --basis x1,milk -", THIRDS, 2,
                "cornerpoint-cli: The basis {x₁, s₂} is not feasible");
    assert_exit("steps --method dual -", THIRDS, 0,
                "-:1:1: notice: The first basis is not dual feasible");
    assert_exit("plot -", NULL, 2, "cornerpoint-cli: Say which file");
}

static void test_sweep(void)
{
    assert_json("sweep --json --rhs milk -", THIRDS, "$.pieces[*].from", "['-inf','0','8','20']");
    assert_json("sweep --json --rhs milk -", THIRDS, "$.pieces[2]",
                "[{'from':'8','to':'20','status':'optimal','slope':'2/3','intercept':'20/3',"
                "'bases':[{'from':'8','to':'20','basis':['x1','x2']}]}]");
    assert_json("sweep --json --cost x_2 --theta 3 -", THIRDS, "$.at.objective", "['24']");
    assert_json("sweep --json --rhs c1=1,milk=3 -", THIRDS, "$.hundred_percent_range",
                "[{'from':'-1/2','to':'10/13'}]");
    assert_json("sweep --json --entry r,x -", "max x; r: 2x <= 6; x >= 0",
                "$.pieces[1].denominator", "[{'intercept':'0','slope':'1'}]");
    assert_json("sweep --json --new-row x2<=3 -", THIRDS, "$.at.repair.pivots", "[1]");
    assert_json("solve --json --ranges -", "max x + y; x <= 2; top: y <= 2; x + 2y <= 6; x, y >= 0",
                "$.constraints.top.dual_below", "['1']");
    g_auto(Outcome) unknown = run("sweep --rhs cream -", THIRDS);
    g_assert_cmpint(unknown.status, ==, 2);
    g_assert_nonnull(strstr(unknown.err, "There is no row “cream”."));
}

static void test_named_numbers(void)
{
    const char *text = "let wood = 4\nmax 3x + 2y\nx + y <= wood\nx <= 3\nx, y >= 0";
    assert_json("solve --json --set wood=1/2 -", text, "$.objective", "['3/2']");
    assert_json("sweep --json --let wood -", text, "$.pieces[*].from", "['-inf','0','3']");
    assert_json("sweep --json --let wood --set wood=1 -", text, "$.value", "['1']");
    g_auto(Outcome) unknown = run("solve --set oak=1 -", text);
    g_assert_cmpint(unknown.status, ==, 2);
    g_auto(Outcome) foreign =
        run("solve --set wood=1 -", "Maximize\n x\nSubject To\n x <= 1\nEnd\n");
    g_assert_cmpint(foreign.status, ==, 2);
    g_auto(Outcome) matrices = run("convert --matrices -", THIRDS);
    assert_json("solve --json -", matrices.out, "$.constraints.milk.dual", "['2/3']");
}

static void test_basis_by_number(void)
{
    const char *text = "max x1; x1 + x2 <= 4; x1 - x2 <= 10; x1 >= 0; x2 free";
    assert_json("steps --json --basis 1,5 -", text, "$.steps[0].point", "[{'x1':'4','x2':'0'}]");
    assert_json("steps --json --basis x1,x_2^{-} -", text, "$.steps[0].point",
                "[{'x1':'7','x2':'-3'}]");
    g_auto(Outcome) outside = run("steps --basis 1,6 -", text);
    g_assert_cmpint(outside.status, ==, 2);
    g_assert_nonnull(strstr(outside.err, "from 1 to 5"));
}

static void test_dual(void)
{
    g_auto(Outcome) dual = run("dual -", THIRDS);
    assert_json("solve --json -", dual.out, "$.variables.*.value", "['5/3','2/3']");
    assert_json("dual --json --multipliers 5,0 -", THIRDS, "$.gap", "['20/3']");
    assert_json("dual --json --point 0,4 -", THIRDS, "$.better_point",
                "[{'x1':'2/3','x2':'10/3'}]");
    assert_json("dual --json --compare -", "max y; x = -1; x, y >= 0", "$",
                "[{'primal':'infeasible','dual':'infeasible'}]");
}

static void test_integer(void)
{
    const char *text = "max 3x + 4y; -x + 2y <= 3; 4x + 3y <= 14; x, y >= 0; x, y integer";
    assert_json("solve --json -", text, "$.objective", "['14']");
    assert_json("solve --json -", text, "$.variables.*.value", "['2','2']");
    assert_json("solve --json -", text, "$.constraints.*.dual", "['7/11','10/11']");
    assert_json("solve --json -", text, "$.relaxation", "[]");
    assert_json("steps --json -", text, "$.relaxation", "[true]");
    assert_json("geometry --json -", text, "$.integer_hull",
                "[[['0','0'],['0','1'],['1','2'],['2','2'],['3','0']]]");
    assert_json("steps --json --method cuts -", text, "$.cuts",
                "[[{'terms':{'y':'1'},'rhs':'2'}]]");
    assert_json("steps --json --method branch -", text, "$.nodes[*].fate",
                "['branched','integral','integral']");
    const char *endless = "max x; x + y - 2z = 1; x - y - 2w = 0; x, y, z, w integer";
    assert_json("solve --json --node-limit 50 -", endless, "$.status", "['limit']");
    g_auto(Outcome) stopped = run("solve --node-limit 50 -", endless);
    g_assert_true(g_str_has_prefix(stopped.out, "Stopped at the limit of 50 nodes\n"));
}

/* A market split problem. Its search is so long that how soon it is stopped cannot matter. */
static char *market_split(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    GString *text = g_string_new("min s0 + s1 + s2 + s3 + s4 + s5 + s6 + s7\nall variables >= 0");
    for (int i = 0; i < 8; i++) {
        g_string_append_printf(text, "\n1700 = s%d", i);
        for (int j = 0; j < 70; j++)
            g_string_append_printf(text, " + %d x%d", g_rand_int_range(random, 1, 100), j);
    }
    for (int j = 0; j < 70; j++)
        g_string_append_printf(text, "\nx%d binary", j);
    return g_string_free(text, FALSE);
}

static void test_time_limit(void)
{
    g_autofree char *text = market_split();
    assert_json("solve --json --node-limit 2000000000 --time-limit 0.05 -", text, "$['status']",
                "['limit']");
    assert_json("solve --json --time-limit 1000 -", THIRDS, "$.objective", "['40/3']");
    static const char *const refused[] = {"0", "-1", "soon", "1,5", "nan", "2s"};
    for (size_t k = 0; k < G_N_ELEMENTS(refused); k++) {
        g_autofree char *arguments = g_strdup_printf("solve --time-limit=%s -", refused[k]);
        g_auto(Outcome) outcome = run(arguments, NULL);
        g_assert_cmpint(outcome.status, ==, 2);
    }
}

/* With all its output on a terminal. Once it has shown the cue, if there is one, Ctrl+C is typed.
 */
static char *run_on_terminal(const char *command, const char *text, const char *cue, int *status)
{
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("problem-XXXXXX.lpp", &path, NULL), NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    int terminal = -1;
    const pid_t child = forkpty(&terminal, NULL, NULL, NULL);
    if (child == 0) {
        (void)signal(SIGINT, SIG_DFL);
        execl(g_getenv("CORNERPOINT_CLI"), "cornerpoint-cli", command, path, NULL);
        _exit(EXIT_FAILURE);
    }
    GString *shown = g_string_new(NULL);
    char block[4096];
    for (ssize_t count = 0; (count = read(terminal, block, sizeof block)) > 0;) {
        g_string_append_len(shown, block, count);
        if (cue && strstr(shown->str, cue)) {
            g_assert_cmpint(write(terminal, "\003", 1), ==, 1);
            cue = NULL;
        }
    }
    waitpid(child, status, 0);
    close(terminal);
    g_remove(path);
    return g_string_free(shown, FALSE);
}

static void test_interrupt(void)
{
    g_autofree char *text = market_split();
    int status = 0;
    g_autofree char *shown = run_on_terminal("solve", text, "   gap ", &status);
    g_assert_nonnull(strstr(shown, "Stopped after "));
    g_assert_nonnull(strstr(shown, "The best point so far"));
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
}

static void test_long_steps(void)
{
    const char *cube =
        "let n = 8\nmax sum(j in 1..n) 10^(n - j) x_j\n"
        "2 sum(j in 1..i - 1) 10^(i - j) x_j + x_i <= 100^(i - 1) for i in 1..n\nx >= 0";
    int status = 0;
    g_autofree char *shown = run_on_terminal("steps", cube, NULL, &status);
    g_auto(Outcome) whole = run("steps -", cube);
    g_assert_cmpint(status, ==, 0);
    g_assert_nonnull(strstr(shown, " steps are left out"));
    g_assert_nonnull(strstr(shown, "Optimal: z = 100000000000000"));
    g_assert_null(strstr(whole.out, "left out"));
    g_assert_cmpuint(strlen(whole.out), >, 2 * strlen(shown));
}

static void test_formats_and_exports(void)
{
    g_auto(Outcome) lindo = run("convert --to lindo -", THIRDS);
    assert_json("solve --json -", lindo.out, "$.objective", "['40/3']");
    assert_exit("convert -", NULL, 2, "cornerpoint-cli: Say which format");
    assert_exit("solve --csv -", "max x", 1, "-:1:5: notice");
    assert_exit("plot -o a.svg --rule bland --rhs milk -", NULL, 2,
                "cornerpoint-cli: Some of these options");
    assert_exit("plot -o a.svg --step 9 -", THIRDS, 2, "cornerpoint-cli: --step goes from 0 to 2");
    assert_exit("worked --slides -o a.tex -", NULL, 2, "cornerpoint-cli: Slides are");

    static const char *const requests[] = {"plot --step 1",
                                           "plot --side --cost x1 --theta 2",
                                           "plot --lens duality --side",
                                           "plot --method cuts --step 1",
                                           "plot --method branch --side",
                                           "plot --lens integer --print",
                                           "worked"};
    g_autofree char *whole = g_strconcat(THIRDS, "x1, x2 integer", NULL);
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("figure-XXXXXX.tex", &path, NULL), NULL);
    for (size_t k = 0; k < G_N_ELEMENTS(requests); k++) {
        g_autofree char *arguments = g_strdup_printf("%s -o %s -", requests[k], path);
        g_auto(Outcome) outcome = run(arguments, whole);
        g_autofree char *contents = NULL;
        g_assert_cmpint(outcome.status, ==, 0);
        g_assert_true(g_file_get_contents(path, &contents, NULL, NULL) &&
                      strstr(contents, "\\node"));
        g_remove(path);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cli/solve", test_solve);
    g_test_add_func("/cli/geometry", test_geometry);
    g_test_add_func("/cli/steps", test_steps);
    g_test_add_func("/cli/methods", test_methods);
    g_test_add_func("/cli/formats-and-exports", test_formats_and_exports);
    g_test_add_func("/cli/plot", test_plot);
    g_test_add_func("/cli/exit-status", test_exit_status);
    g_test_add_func("/cli/sweep", test_sweep);
    g_test_add_func("/cli/named-numbers", test_named_numbers);
    g_test_add_func("/cli/basis-by-number", test_basis_by_number);
    g_test_add_func("/cli/dual", test_dual);
    g_test_add_func("/cli/integer", test_integer);
    g_test_add_func("/cli/time-limit", test_time_limit);
    g_test_add_func("/cli/interrupt", test_interrupt);
    g_test_add_func("/cli/long-steps", test_long_steps);
    return g_test_run();
}
