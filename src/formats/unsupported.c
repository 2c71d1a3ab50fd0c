#include "formats/unsupported.h"

#include "formats/pattern.h"

#include <string.h>

/* What can be done about a format, and so what is said of it. */
typedef enum {
    KIND_WORKBOOK,
    KIND_DOCUMENT,
    KIND_PICTURE,
    KIND_ARCHIVE,
    KIND_MATHPROG,
    KIND_MATHPROG_DATA,
    KIND_MODEL,
    KIND_PROGRAM,
    KIND_NOTEBOOK,
    KIND_GLPK,
    KIND_REPORT,
    N_KINDS,
} Kind;

/* Each has the format's name for %s. */
static const char *const messages[N_KINDS] = {
    [KIND_WORKBOOK] = N_("This is a workbook (%s), which Cornerpoint does not read. Lay the "
                         "problem out as a table with a row labelled max or min, and paste its "
                         "cells or save them as CSV."),
    [KIND_DOCUMENT] = N_("This is a document (%s), which Cornerpoint does not read. Open it, copy "
                         "the text of the problem, and paste that."),
    [KIND_PICTURE] = N_("This is a picture (%s), and Cornerpoint does not read the text in an "
                        "image. Type the problem, or paste it as text."),
    [KIND_ARCHIVE] = N_("This is an archive (%s), which Cornerpoint does not read. Unpack it, and "
                        "open the problem’s own file."),
    [KIND_MATHPROG] = N_("This is a model in %s, which Cornerpoint does not read. Convert it with "
                         "“glpsol --check --math model.mod --wlp model.lp”, and open model.lp."),
    [KIND_MATHPROG_DATA] = N_("This is the data of a model in %s, which Cornerpoint does not read. "
                              "Convert both with “glpsol --check --math model.mod --data model.dat "
                              "--wlp model.lp”, and open model.lp."),
    [KIND_MODEL] = N_("This is a model in %s, which Cornerpoint does not read. Export it from that "
                      "program as an MPS or LP file, and open that."),
    [KIND_PROGRAM] = N_("This is code in %s, which Cornerpoint does not run. Have it write its "
                        "model as an LP or MPS file and open that, or type the problem itself."),
    [KIND_NOTEBOOK] = N_("This is a notebook (%s), which Cornerpoint does not run. Have it write "
                         "its model as an LP or MPS file and open that, or type the problem "
                         "itself."),
    [KIND_GLPK] = N_("This is in the format of %s itself, which Cornerpoint does not read. Convert "
                     "it with “glpsol --check --glp model.glp --wlp model.lp”, and open model.lp."),
    [KIND_REPORT] = N_("This is a report of a solution by %s, not a problem. Open the model that "
                       "was solved."),
};

typedef struct {
    int offset; /* or NONE for anywhere */
    const char *bytes;
    size_t size;
} Mark;

typedef struct {
    const char *name;
    Kind kind;
    const char *endings;    /* each with a blank after it */
    Mark marks[2];          /* all of which the bytes have */
    const char *statements; /* a pattern, for text without its comments */
} Unsupported;

#define AT(offset, bytes)                                                                          \
    {                                                                                              \
        offset, bytes, sizeof(bytes) - 1                                                           \
    }
#define HOLDS(bytes) AT(NONE, bytes)
#define ZIP AT(0, "PK\3\4")
#define COMPOUND_FILE AT(0, "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")
/* Where a line starts, and where a statement does. */
#define LINE "(?m:^)[ \\t]*+"
#define STATEMENT "(?:(?m:^)|;)[ \\t]*+"
/* Anywhere in a text that starts with a tag. A model may also print tags. */
#define MARKUP "\\A\\s*+(?=<)(?s:.*?)"

/* The first that fits is taken, so the particular comes before the general. */
static const Unsupported formats[] = {
    {"OpenDocument", KIND_WORKBOOK, ".ods ", {ZIP, HOLDS("opendocument.spreadsheet")}},
    {"OpenDocument", KIND_DOCUMENT, ".odt .odp ", {ZIP, HOLDS("vnd.oasis.opendocument")}},
    {"Word", KIND_DOCUMENT, ".docx ", {ZIP, HOLDS("word/document")}},
    {"PowerPoint", KIND_DOCUMENT, ".pptx ", {ZIP, HOLDS("ppt/presentation")}},
    {"Excel", KIND_WORKBOOK, ".xlsx .xlsm .xlsb .xltx ", {ZIP, HOLDS("xl/workbook")}},
    {"Apple Numbers, Pages", KIND_DOCUMENT, ".numbers .pages ", {ZIP, HOLDS("Index/Document.iwa")}},
    {"MATLAB", KIND_NOTEBOOK, ".mlx ", {ZIP, HOLDS("matlab/document.xml")}},
    {"GeoGebra", KIND_DOCUMENT, ".ggb ", {ZIP, HOLDS("geogebra.xml")}},
    {"ZIP", KIND_ARCHIVE, ".zip ", {ZIP}},
    {"Word", KIND_DOCUMENT, ".doc ", {COMPOUND_FILE, HOLDS("W\0o\0r\0d\0D\0o\0c\0u\0m\0")}},
    {"PowerPoint", KIND_DOCUMENT, ".ppt ", {COMPOUND_FILE, HOLDS("P\0o\0w\0e\0r\0P\0o\0i\0")}},
    {"Excel", KIND_WORKBOOK, ".xls ", {COMPOUND_FILE, HOLDS("W\0o\0r\0k\0b\0o\0o\0k\0\0")}},
    {"Excel", KIND_WORKBOOK, "", {COMPOUND_FILE, HOLDS("B\0o\0o\0k\0\0")}},
    {"LINGO", KIND_MODEL, ".lg4 ", {COMPOUND_FILE, HOLDS("{\\rtf")}},
    {"Excel, Word, LINGO", KIND_DOCUMENT, "", {COMPOUND_FILE}},
    {"PDF", KIND_DOCUMENT, ".pdf ", {AT(0, "%PDF-")}},
    {"PostScript", KIND_DOCUMENT, ".ps .eps ", {AT(0, "%!PS-")}},
    {"RTF", KIND_DOCUMENT, ".rtf ", {AT(0, "{\\rtf")}},

    {"PNG", KIND_PICTURE, ".png ", {AT(0, "\x89PNG")}},
    {"JPEG", KIND_PICTURE, ".jpg .jpeg ", {AT(0, "\xFF\xD8\xFF")}},
    {"GIF", KIND_PICTURE, ".gif ", {AT(0, "GIF89a")}},
    {"GIF", KIND_PICTURE, "", {AT(0, "GIF87a")}},
    {"WebP", KIND_PICTURE, ".webp ", {AT(0, "RIFF"), AT(8, "WEBP")}},
    {"AVIF", KIND_PICTURE, ".avif ", {AT(0, "\0"), AT(4, "ftypavi")}},
    {"HEIC", KIND_PICTURE, ".heic .heif ", {AT(0, "\0"), AT(4, "ftyphe")}},
    {"HEIC", KIND_PICTURE, "", {AT(0, "\0"), AT(4, "ftypmif1")}},
    {"BMP", KIND_PICTURE, ".bmp ", {AT(0, "BM"), AT(5, "\0\0\0\0\0")}},
    {"TIFF", KIND_PICTURE, ".tif .tiff ", {AT(0, "II*\0")}},
    {"TIFF", KIND_PICTURE, "", {AT(0, "MM\0*")}},

    {"7z", KIND_ARCHIVE, ".7z ", {AT(0, "7z\xBC\xAF\x27\x1C")}},
    {"RAR", KIND_ARCHIVE, ".rar ", {AT(0, "Rar!\x1A\x07")}},
    {"xz", KIND_ARCHIVE, ".xz ", {AT(0, "\3757zXZ\0")}},
    {"bzip2", KIND_ARCHIVE, ".bz2 ", {AT(0, "BZh"), AT(4, "1AY&SY")}},
    {"Zstandard", KIND_ARCHIVE, ".zst ", {AT(0, "\x28\xB5\x2F\xFD")}},
    {"tar", KIND_ARCHIVE, ".tar .tgz ", {AT(256, "\0ustar")}},
    {"MATLAB", KIND_MODEL, ".mat ", {AT(0, "MATLAB "), AT(10, " MAT-file")}},

    {"Jupyter", KIND_NOTEBOOK, ".ipynb ",
     .statements = "\\A\\s*+\\{\\s*+\"(cells|metadata|nbformat)\""},
    {"Mathematica", KIND_NOTEBOOK, ".nb ", .statements = LINE "Notebook\\[\\{"},
    {"Excel", KIND_WORKBOOK, "",
     .statements = LINE "<(\\?mso-application progid=.Excel|Workbook )"},
    {"OpenDocument", KIND_DOCUMENT, ".fods .fodt ", .statements = MARKUP "<office:document\\b"},
    {"HTML", KIND_DOCUMENT, ".html .htm ",
     .statements = MARKUP "<((!doctype html|html|body)[\\s>]|/(p|div|td|li|pre|span)>)"},
    {"SVG", KIND_PICTURE, ".svg ", .statements = MARKUP "<svg[\\s>]"},
    {"XML", KIND_DOCUMENT, ".xml ", .statements = "\\A\\s*+<(\\?xml|math)[\\s>]"},

    {"Julia (JuMP)", KIND_PROGRAM, ".jl ",
     .statements = LINE "((using|import) +JuMP\\b|@(variable|constraint|objective)s?\\()"},
    {"Python (PuLP)", KIND_PROGRAM, "",
     .statements = LINE "(import|from) +pulp\\b|\\bLp(Problem|Variable)(\\.dicts)?\\("},
    {"Python (Pyomo)", KIND_PROGRAM, "",
     .statements = LINE "(import|from) +pyomo\\b|\\b(Concrete|Abstract)Model\\("},
    {"Python", KIND_PROGRAM, ".py ",
     .statements = LINE "(?-i:import +[a-z_][\\w.]*+( +as +\\w+)?[ \\t]*+(?m:$)|"
                        "from +[\\w.]++ +import\\b|def +\\w++\\()|"
                        "\\.(addVars?|addConstrs?|setObjective|NumVar)\\(|\\bA_(ub|eq) *= *A"},
    {"R", KIND_PROGRAM, ".r .rmd ",
     .statements =
         LINE "(library|require|install\\.packages)\\([\"'\\w.]++\\)|"
              "<- *+(c|matrix|rbind|lp|make\\.lp)\\(|\\blp *\\([^\\n]{0,20}\"(max|min)\""},
    {"MATLAB", KIND_PROGRAM, ".m ",
     .statements = "\\b((int)?linprog|optimproblem|optimvar|sdpvar)\\(|" LINE "cvx_begin\\b"},
    {"Mathematica", KIND_PROGRAM, ".wl ",
     .statements = "\\b(?-i:N?M(ax|in)imize\\[\\{|Linear(Programming|Optimization)\\[)"},
    {"Maple", KIND_PROGRAM, ".mpl ", .statements = LINE "with\\((Optimization|simplex)\\)"},

    {"GAMS", KIND_MODEL, ".gms ",
     .statements = "\\.\\.[^;]{1,500}=[elg]=|" STATEMENT
                   "(solve +\\w++ +(using +\\w+|m(ax|in)imizing +\\w++ +using)\\b|"
                   "(positive|nonnegative|binary|integer|free) +variables?\\s[^;]{1,500};"
                   "\\s*+(\\w++ +)?(variables?|equations?)\\s|"
                   "(sets?|parameters?)\\s++\\w++[^;=/]{0,80}/[^;/]{1,500}/[ \\t]*+[;,\\n])|" LINE
                   "\\$(title|ontext)\\b"},
    {"LINGO", KIND_MODEL, ".lng ",
     .statements = "@(sum|for|gin|bin|bnd|free) *\\(|\\b(endsets|enddata)\\b|" LINE
                   "model *:[ \\t]*+\\n[^;]{1,500};|" STATEMENT
                   "(\\[\\w++\\] *)?(max|min) *=((?!\\b\\d++ *[a-z])[^;<>=])++;"},
    {"OPL", KIND_MODEL, "",
     .statements = STATEMENT "(dvar|dexpr) +(float|int|boolean)\\b|" LINE "forall *\\(\\w++ +in "},
    {"Xpress Mosel", KIND_MODEL, ".mos ", .statements = LINE "end-(model|declarations)\\b"},
    {"MiniZinc", KIND_MODEL, ".mzn ",
     .statements = STATEMENT "solve +(satisfy|maximize|minimize)\\b[^;]{0,500};"},
    {"ZIMPL", KIND_MODEL, ".zpl ",
     .statements =
         STATEMENT "(subto +\\w++ *:|(var|param) +\\w++ *\\[[A-Z][\\w *]*+\\][^;]{0,200};)"},
    {"MathProg (AMPL)", KIND_MATHPROG, ".mod .ampl .gmpl ",
     .statements = STATEMENT "(var +[a-z_]\\w*+ *+(\\{|(integer|binary)\\b|[<>,;])[^;]{0,500}|"
                             "(param|set) +[a-z_]\\w*+ *+(\\{|[<>;]|(integer|default|within)\\b)"
                             "[^;]{0,500}|option +solver +[^;]{1,80})(;|(?<=;))"},
    {"MathProg (AMPL)", KIND_MATHPROG_DATA, "",
     .statements = STATEMENT "(param\\b[^;=]{0,500}|set +\\w++ *+):="},
    {"GLPK", KIND_GLPK, ".glp ", .statements = LINE "p (lp|mip) (min|max) \\d+ \\d+ \\d+"},

    {"GLPK", KIND_REPORT, "", .statements = "\\AProblem: [^\\n]*+\\nRows: +\\d+\\nColumns: "},
    {"lp_solve", KIND_REPORT, "", .statements = "\\A\\s*+Value of objective function:"},
    {"LINDO", KIND_REPORT, "", .statements = "\\A\\s*+LP OPTIMUM FOUND AT STEP"},
};

static Diagnostic *refuse(const Unsupported *format)
{
    return diagnostic_new(DIAGNOSTIC_ERROR, "", (Span){0, 0},
                          g_strdup_printf(_(messages[format->kind]), format->name));
}

static bool has_mark(const char *data, size_t size, const Mark *mark)
{
    g_assert(mark->size > 0);
    if (mark->offset != NONE)
        return size >= (size_t)mark->offset + mark->size &&
               memcmp(data + mark->offset, mark->bytes, mark->size) == 0;
    for (size_t i = 0; i + mark->size <= size; i++)
        if (data[i] == *mark->bytes && memcmp(data + i, mark->bytes, mark->size) == 0)
            return true;
    return false;
}

static bool has_ending(const char *name, const Unsupported *format)
{
    const char *dot = name ? strrchr(name, '.') : NULL;
    if (!dot)
        return false;
    g_autofree char *lower = g_ascii_strdown(dot, -1);
    g_autofree char *ending = g_strconcat(lower, " ", NULL);
    return strstr(format->endings, ending) != NULL;
}

/* Where the second mark is missing, as in a damaged workbook, the ending may stand in for it. */
Diagnostic *unsupported_by_marks(const char *data, size_t size, const char *name)
{
    g_assert(data || size == 0);
    const Unsupported *likeliest = NULL;
    for (const Unsupported *each = formats; each < formats + G_N_ELEMENTS(formats); each++) {
        if (each->marks[0].size == 0 || !has_mark(data, size, &each->marks[0]))
            continue;
        if (each->marks[1].size > 0 && has_mark(data, size, &each->marks[1]))
            return refuse(each);
        if (!likeliest && (each->marks[1].size == 0 || has_ending(name, each)))
            likeliest = each;
    }
    return likeliest ? refuse(likeliest) : NULL;
}

Diagnostic *unsupported_by_statements(const char *text)
{
    g_assert(text);
    g_autofree char *sample = pattern_sample(text);
    for (const Unsupported *each = formats; each < formats + G_N_ELEMENTS(formats); each++)
        if (each->statements && pattern_matches(each->statements, sample))
            return refuse(each);
    return unsupported_by_marks(text, strlen(text), NULL);
}

Diagnostic *unsupported_by_ending(const char *name)
{
    for (const Unsupported *each = formats; each < formats + G_N_ELEMENTS(formats); each++)
        if (has_ending(name, each))
            return refuse(each);
    return NULL;
}

const char *unsupported_picture_message(void)
{
    return _("This is a picture, and Cornerpoint does not read the text in an image. Type the "
             "problem, or paste it as text.");
}
