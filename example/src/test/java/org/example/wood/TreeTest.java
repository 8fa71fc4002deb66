package org.example.wood;

/** Checks {@link Tree#grow(int)}. */
class TreeTest {
    void growsSteadily() {
        assert new Tree().grow(4) == 2.0 : "four years give two metres";
    }
}
