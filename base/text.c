#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <locale.h>
#include <math.h>
#include <string.h>
#include <strings.h>

void hd_text_append(hd_text *text, const char *bytes, size_t size)
{
    if (text->size + size >= text->capacity) {
        text->capacity = 2 * (text->size + size) + 16;
        text->bytes = hd_reallocate(text->bytes, text->capacity, 1);
    }
    if (size)
        memcpy(text->bytes + text->size, bytes, size);
    text->size += size;
    text->bytes[text->size] = '\0';
}

void hd_text_print(hd_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *piece = hd_format_list(format, arguments);
    va_end(arguments);
    hd_text_append(text, piece, strlen(piece));
    free(piece);
}

void hd_text_number(hd_text *text, int number, char after)
{
    char word[16], *const end = word + sizeof word, *at = end;
    *--at = after;
    int64_t rest = llabs(number);
    do
        *--at = (char)('0' + rest % 10);
    while (rest /= 10);
    if (number < 0)
        *--at = '-';
    hd_text_append(text, at, (size_t)(end - at));
}

char *hd_text_take(hd_text *text)
{
    hd_text_append(text, "", 0);
    char *string = text->bytes;
    *text = (hd_text){0};
    return string;
}

void hd_text_clear(hd_text *text)
{
    free(text->bytes);
    *text = (hd_text){0};
}

int hd_utf8_read(uint32_t *character, const char *bytes)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *at = (const unsigned char *)bytes;
    *character = at[0];
    if (at[0] < 0x80)
        return 1;
    if (at[0] < 0xC0 || at[0] >= 0xF8)
        return 0;
    const int length = at[0] < 0xE0 ? 2 : at[0] < 0xF0 ? 3 : 4;
    uint32_t value = at[0] & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (at[i] & 0x3FU);
    }
    *character = value;
    const bool surrogate = value >= 0xD800 && value < 0xE000;
    return value < least[length] || value > 0x10FFFF || surrogate ? 0 : length;
}

bool hd_utf8_is_valid(const char *string)
{
    uint32_t character;
    for (int length; *string; string += length) {
        length = hd_utf8_read(&character, string);
        if (length == 0)
            return false;
    }
    return true;
}

void hd_text_make_printable(char *string)
{
    while (*string) {
        uint32_t character;
        const int length = hd_utf8_read(&character, string);
        if (length == 0 || character < 0x20 || (character >= 0x7F && character < 0xA0))
            *string++ = '?';
        else
            string += length;
    }
}

int hd_text_space(const char *string)
{
    uint32_t c;
    const int length = hd_utf8_read(&c, string);
    const bool space = c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 ||
                       (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x3000 || c == 0xFEFF;
    return space ? length : 0;
}

char *hd_text_trimmed(const char *string)
{
    while (hd_text_space(string))
        string += hd_text_space(string);
    const char *end = string;
    for (const char *at = string; *at;) {
        const int space = hd_text_space(at);
        at += space ? space : 1;
        if (!space)
            end = at;
    }
    hd_text kept = {0};
    hd_text_append(&kept, string, (size_t)(end - string));
    return hd_text_take(&kept);
}

size_t hd_text_line_length(const char *string)
{
    size_t length = strcspn(string, "\n");
    while (length > 0 && strchr(" \t", string[length - 1]))
        length--;
    return length;
}

bool hd_text_ends_with(const char *string, const char *ending)
{
    const size_t length = strlen(string), wanted = strlen(ending);
    return length >= wanted && strcasecmp(string + length - wanted, ending) == 0;
}

bool hd_text_is_one_of(const char *word, const char *list)
{
    const size_t length = strlen(word);
    for (;;) {
        const size_t span = strcspn(list, "|");
        if (span == length && strncasecmp(word, list, length) == 0)
            return true;
        if (!list[span])
            return false;
        list += span + 1;
    }
}

static bool within_edits(const char *a, const char *b, int edits)
{
    while (*a && tolower((unsigned char)*a) == tolower((unsigned char)*b))
        a++, b++;
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= (size_t)edits;
    if (edits == 0)
        return false;
    const bool swapped = a[0] == b[1] && a[1] == b[0];
    return within_edits(a + 1, b + 1, edits - 1) || within_edits(a + 1, b, edits - 1) ||
           within_edits(a, b + 1, edits - 1) || (swapped && within_edits(a + 2, b + 2, edits - 1));
}

bool hd_text_is_near(const char *typed, const char *word)
{
    return within_edits(typed, word, strlen(word) > 6 ? 2 : 1);
}

bool hd_text_to_integer(int64_t *value, const char *string)
{
    char *end;
    errno = 0;
    *value = strtoll(string, &end, 10);
    return end != string && !*end && errno == 0;
}

bool hd_text_to_double(double *value, const char *string)
{
    char *end;
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL), before = uselocale(plain);
    *value = strtod(string, &end);
    uselocale(before);
    freelocale(plain);
    return end != string && !*end && isfinite(*value);
}

const char *hd_plural(int64_t count)
{
    return count == 1 ? "" : "s";
}
