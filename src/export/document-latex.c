#include "export/document.h"

#include "draw/image.h"
#include "text/latex.h"

enum {
    MOST_ROWS_ON_A_PAGE = 30
};

static const char PREAMBLE[] =
    "\\documentclass[a4paper,11pt]{article}\n"
    "\\usepackage[margin=22mm]{geometry}\n"
    "\\usepackage{amsmath,amssymb,graphicx,longtable,tikz}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{1.2ex}\n"
    "\\renewcommand{\\arraystretch}{1.3}\n"
    "\\sloppy\n"
    "% Sets its contents in that environment, and shrinks them if they are too wide.\n"
    "\\newsavebox{\\fitted}\n"
    "\\newenvironment{fit}[1][center]{\\def\\place{#1}\\begin{lrbox}{\\fitted}}%\n"
    "  {\\end{lrbox}\\begin{\\place}%\n"
    "  \\ifdim\\wd\\fitted>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\fitted}}%\n"
    "  \\else\\usebox{\\fitted}\\fi\\end{\\place}}\n"
    "\\begin{document}\n";

static void append_lines(GString *out, const Block *block, const char *before, const char *after)
{
    g_auto(GStrv) lines = g_strsplit(block->text, "\n", 0);
    g_string_append(out, before);
    for (char **line = lines; *line; line++) {
        if (line > lines)
            g_string_append(out, **line && *line[-1] ? "\\\\\n" : "\n");
        (block->kind == BLOCK_TITLE ? latex_append_plain : latex_append_text)(out, *line);
    }
    g_string_append(out, after);
}

static void append_block(GString *out, const Block *block)
{
    static const char *const frames[][2] = {
        [BLOCK_TITLE] = {"\\begin{center}\\LARGE\\bfseries ", "\\end{center}"},
        [BLOCK_SECTION] = {"\\section{", "}"},
        [BLOCK_HEADING] = {"\\subsubsection*{\\boldmath ", "}"},
        [BLOCK_PARAGRAPH] = {"", ""},
        [BLOCK_DISPLAY] = {"\\begin{quote}\n", "\n\\end{quote}"},
    };
    if (block->kind < BLOCK_TABLE) {
        append_lines(out, block, frames[block->kind][0], frames[block->kind][1]);
    } else if (block->table && block->table->n_rows > MOST_ROWS_ON_A_PAGE) {
        latex_append_table(g_string_append(out, "{\\scriptsize\\setlength{\\tabcolsep}{3pt}\n"),
                           block->table, "longtable");
        g_string_append_c(out, '}');
    } else {
        g_string_append(out, block->table && block->table->is_tight ? "\\begin{fit}[quote]\n"
                                                                    : "\\begin{fit}\n");
        if (block->table)
            latex_append_table(out, block->table, "tabular");
        else
            tikz_append_picture(out, block->object);
        g_string_append(out, "\n\\end{fit}");
    }
}

char *page_as_latex(const Page *page)
{
    GString *out = g_string_new(PREAMBLE);
    for (guint k = 0; k < page->blocks->len; k++) {
        append_block(g_string_append_c(out, '\n'), page_block(page, k));
        g_string_append_c(out, '\n');
    }
    return g_string_free(g_string_append(out, "\n\\end{document}\n"), FALSE);
}
