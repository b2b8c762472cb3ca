#include "check/proof/reader.h"

#include "base/memory.h"

#include <limits.h>
#include <string.h>

static bool is_space(char character)
{
    return character == ' ' || character == '\t' || character == '\r';
}

static bool ends_word(char character)
{
    return is_space(character) || character == '\n' || character == '\0';
}

bool hd_lines_at_line_end(hd_lines *lines)
{
    while (is_space(*lines->at))
        lines->at++;
    return ends_word(*lines->at);
}

bool hd_lines_keyword(hd_lines *lines, const char *word)
{
    const size_t length = strlen(word);
    if (hd_lines_at_line_end(lines) || strncmp(lines->at, word, length) != 0 ||
        !ends_word(lines->at[length]))
        return false;
    lines->at += length;
    return true;
}

bool hd_lines_number(int *number, hd_lines *lines)
{
    if (hd_lines_at_line_end(lines))
        return false;
    const bool negative = *lines->at == '-';
    const char *const digits = lines->at + negative, *at = digits;
    long long value = 0;
    for (; *at >= '0' && *at <= '9' && value <= INT_MAX; at++)
        value = 10 * value + (*at - '0');
    if (at == digits || value > INT_MAX || !ends_word(*at))
        return false;
    *number = (int)(negative ? -value : value);
    lines->at = at;
    return true;
}

char *hd_lines_word(hd_lines *lines)
{
    if (hd_lines_at_line_end(lines))
        return NULL;
    const char *start = lines->at;
    while (!ends_word(*lines->at))
        lines->at++;
    return hd_format("%.*s", (int)(lines->at - start), start);
}

bool hd_lines_numbers(hd_ints *numbers, hd_lines *lines)
{
    for (int number; hd_lines_number(&number, lines);)
        HD_PUSH(numbers, number);
    return hd_lines_at_line_end(lines);
}

bool hd_lines_clause(hd_ints *literals, hd_lines *lines)
{
    literals->count = 0;
    for (int number; hd_lines_number(&number, lines);) {
        if (number == 0)
            return hd_lines_at_line_end(lines);
        HD_PUSH(literals, number);
    }
    return false;
}

void hd_lines_next(hd_lines *lines)
{
    lines->at += strcspn(lines->at, "\n");
    lines->at += *lines->at == '\n';
    lines->line++;
}
