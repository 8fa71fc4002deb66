//! A wildcard piece by piece, for those who compare patterns and do not match them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Letter(char),
    Segment,
    Anything,
}

pub(crate) fn wildcard_pieces(pattern: &str) -> Vec<Piece> {
    let (mut pieces, mut chars) = (Vec::new(), pattern.chars().peekable());
    while let Some(c) = chars.next() {
        pieces.push(match c {
            '*' if chars.peek() == Some(&'*') => {
                while chars.next_if_eq(&'*').is_some() {}
                Piece::Anything
            }
            '*' => Piece::Segment,
            '\\' => Piece::Letter(chars.next_if(|it| matches!(it, '*' | '\\')).unwrap_or(c)),
            _ => Piece::Letter(c),
        });
    }
    pieces
}
