package dev.galley.marking.workshop;

/** Notes of attempts that outlive the process. */
interface Tally {

    /** False if another process left a note under this key. */
    boolean claim(String key);

    void erase(String key);
}
