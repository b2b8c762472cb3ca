#include "solvers/backends/board.h"

#include <pthread.h>

typedef struct {
    hd_ints key;
    void *work;
    int jobs;
} notice;

struct hd_board {
    pthread_mutex_t lock;
    HD_VECTOR(notice) notices;
};

hd_board *hd_board_new(void)
{
    hd_board *board = HD_NEW(hd_board, 1);
    pthread_mutex_init(&board->lock, NULL);
    return board;
}

void hd_board_free(hd_board *board)
{
    pthread_mutex_destroy(&board->lock);
    HD_CLEAR(&board->notices);
    free(board);
}

void *hd_board_join(hd_board *board, const hd_ints *key, void *work)
{
    pthread_mutex_lock(&board->lock);
    int at = 0;
    while (at < board->notices.count && hd_ints_compare(&board->notices.at[at].key, key) != 0)
        at++;
    if (at == board->notices.count)
        HD_PUSH(&board->notices, (notice){hd_ints_from(key->at, key->count), work, 0});
    board->notices.at[at].jobs++;
    void *joined = board->notices.at[at].work;
    pthread_mutex_unlock(&board->lock);
    return joined;
}

bool hd_board_leave(hd_board *board, const void *work)
{
    pthread_mutex_lock(&board->lock);
    notice *left = board->notices.at;
    while (left->work != work)
        left++;
    const bool last = --left->jobs == 0;
    if (last) {
        HD_CLEAR(&left->key);
        *left = HD_POP(&board->notices);
    }
    pthread_mutex_unlock(&board->lock);
    return last;
}
