//! The map against a plain array.

use super::*;
use crate::base::test_random::Random;

const SIZE: u64 = 96;

#[test]
fn agrees_with_a_plain_array() {
    for seed in 0..100 {
        let mut random = Random::new(seed);
        let mut map = RangeMap::<u64>::default();
        let mut array = [None::<u64>; SIZE as usize];
        for step in 1..120 {
            let range = random.range(SIZE);
            let part = &mut array[range.start as usize..range.end as usize];
            match random.below(14) {
                0..5 => {
                    map.update(range, |value| *value += step);
                    part.iter_mut().for_each(|value| *value = Some(value.unwrap_or(0) + step));
                }
                5..7 => {
                    let odd = |_, value: &u64| (value % 2 == 1).then_some(step);
                    map.update_some(range, odd, |value, add| *value += add);
                    part.iter_mut().flatten().filter(|v| **v % 2 == 1).for_each(|v| *v += step);
                }
                7..9 => {
                    *map.merge(range.clone()) = step;
                    part.fill(Some(step));
                    assert_eq!(map.within(range).count(), 1);
                }
                9..11 => {
                    map.remove(range);
                    part.fill(None);
                }
                11..13 => {
                    let dropped = |(whole, value): &(Range<u64>, &u64)| {
                        **value % 5 == 0 && !overlap(whole, &range).is_empty()
                    };
                    let places = map.iter().filter(dropped).flat_map(|(whole, _)| whole);
                    places.for_each(|at| array[at as usize] = None);
                    map.tidy(range.clone(), |value| *value % 5 != 0, |a, b| a == b);
                    let left: Vec<_> = map.within(range).collect();
                    assert!(
                        left.windows(2).all(|it| it[0].0.end < it[1].0.start || it[0].1 != it[1].1)
                    );
                }
                _ => {
                    map.retain(|_, value| *value % 3 != 0);
                    array.iter_mut().for_each(|value| *value = value.filter(|v| v % 3 != 0));
                }
            }
            let query = random.range(SIZE);
            for range in map.iter().map(|(whole, _)| whole).chain([query.clone()]) {
                let entry = map.iter().find(|(whole, _)| *whole == range);
                assert_eq!(map.exactly(&range), entry.map(|(_, value)| value));
            }
            let parts =
                map.parts(query.clone()).flat_map(|(part, it)| part.map(move |_| it.copied()));
            assert!(parts.eq(query.clone().map(|at| array[at as usize])));
            let found: Vec<_> = (map.within(query.clone()))
                .flat_map(|(range, value)| range.map(|at| (at, *value)))
                .collect();
            let expected: Vec<_> = query.filter_map(|at| Some((at, array[at as usize]?))).collect();
            assert_eq!(found, expected, "seed {seed}, step {step}");
            assert_eq!(map.len(), map.iter().count());
        }
    }
}
