//! Arithmetic on what is known of values.

use spirv::Op;

use super::program::Arithmetic;
use super::value::{Source, Value};

pub fn truncate(value: u64, bits: u32) -> u64 {
    value & (u64::MAX >> (64 - bits))
}

pub fn knows(op: Op) -> bool {
    constants(op, 1, 1, 32).is_some()
}

/// `None` if the operation is not known or its result is undefined.
pub fn constants(op: Op, a: u64, b: u64, bits: u32) -> Option<u64> {
    use Op::*;
    let signed = |value: u64| (value << (64 - bits)) as i64 >> (64 - bits);
    let floats = || match bits {
        32 => f32::from_bits(a as u32).partial_cmp(&f32::from_bits(b as u32)),
        64 => f64::from_bits(a).partial_cmp(&f64::from_bits(b)),
        _ => None,
    };
    let (x, y, shift) = (signed(a), signed(b), u32::try_from(b).ok().filter(|&shift| shift < bits));
    Some(match op {
        UConvert => a,
        SConvert => x as u64,
        SNegate => a.wrapping_neg(),
        Not | LogicalNot => !a,
        IAdd | IAddCarry => a.wrapping_add(b),
        ISub => a.wrapping_sub(b),
        IMul => a.wrapping_mul(b),
        UDiv => a.checked_div(b)?,
        UMod => a.checked_rem(b)?,
        SDiv => x.checked_div(y)? as u64,
        SRem => x.checked_rem(y)? as u64,
        SMod => x
            .checked_rem(y)
            .map(|rest| if rest != 0 && (rest < 0) != (y < 0) { rest + y } else { rest })?
            as u64,
        ShiftLeftLogical => a << shift?,
        ShiftRightLogical => a >> shift?,
        ShiftRightArithmetic => (x >> shift?) as u64,
        BitwiseAnd | LogicalAnd => a & b,
        BitwiseOr | LogicalOr => a | b,
        BitwiseXor => a ^ b,
        IEqual | LogicalEqual => (a == b).into(),
        INotEqual | LogicalNotEqual => (a != b).into(),
        ULessThan => (a < b).into(),
        ULessThanEqual => (a <= b).into(),
        UGreaterThan => (a > b).into(),
        UGreaterThanEqual => (a >= b).into(),
        SLessThan => (x < y).into(),
        SLessThanEqual => (x <= y).into(),
        SGreaterThan => (x > y).into(),
        SGreaterThanEqual => (x >= y).into(),
        FOrdEqual | FUnordEqual => floats()?.is_eq().into(),
        FOrdNotEqual | FUnordNotEqual => floats()?.is_ne().into(),
        FOrdLessThan | FUnordLessThan => floats()?.is_lt().into(),
        FOrdLessThanEqual | FUnordLessThanEqual => floats()?.is_le().into(),
        FOrdGreaterThan | FUnordGreaterThan => floats()?.is_gt().into(),
        FOrdGreaterThanEqual | FUnordGreaterThanEqual => floats()?.is_ge().into(),
        _ => return None,
    })
}

pub fn arithmetic(op: Arithmetic, a: &Value, b: &Value, bits: u32, result_bits: u32) -> Value {
    use Op::*;
    let known = |value: Option<u64>| {
        value.map_or(Value::from(self::Source::Unknown), |v| Value::Int(truncate(v, result_bits)))
    };
    if a.is_unset() || b.is_unset() {
        return Value::default();
    }
    let Arithmetic::Core(op) = op else {
        return known(a.int().zip(b.int()).map(|(a, b)| a.min(b)));
    };
    match (op, a.int(), b.int()) {
        (_, Some(a), Some(b)) => known(constants(op, a, b, bits)),
        (LogicalAnd | BitwiseAnd | IMul, Some(0), _)
        | (LogicalAnd | BitwiseAnd | IMul, _, Some(0)) => Value::Int(0),
        (LogicalOr, Some(1), _) | (LogicalOr, _, Some(1)) => Value::Int(1),
        (IAdd | IAddCarry | BitwiseAnd | BitwiseOr, ..) => displaced(a, b),
        (ISub, ..) => displaced(a, &Value::Int(1)),
        // A narrow number that is widened is an offset, not an address.
        (UConvert, ..) if result_bits < bits => displaced(a, &Value::Int(1)),
        _ => known(None),
    }
}

fn pushed(value: &Value) -> impl Iterator<Item = u32> {
    value
        .sources()
        .iter()
        .filter_map(|source| if let Source::Pushed(offset) = *source { Some(offset) } else { None })
}

fn is_all_pushed(value: &Value) -> bool {
    pushed(value).next().is_some() && !value.sources().contains(&Source::Unknown)
}

fn pushed_or_unknown(offsets: impl Iterator<Item = u32>, complete: bool) -> Value {
    Value::OneOf(
        offsets.map(Source::Pushed).chain((!complete).then_some(Source::Unknown)).collect(),
    )
}

/// An address with an offset or a mask applied stays in its buffer. Either operand may be it.
fn displaced(a: &Value, b: &Value) -> Value {
    pushed_or_unknown(pushed(a).chain(pushed(b)), is_all_pushed(a) || is_all_pushed(b))
}

/// Two words are an address from the push constants only if they were neighbours there.
pub fn pack(low: &Value, high: &Value) -> Value {
    if low.is_unset() || high.is_unset() {
        return Value::default();
    }
    if let Some((low, high)) = low.int().zip(high.int()) {
        return Value::Int(high << 32 | low);
    }
    let paired = || {
        pushed(low)
            .filter(|offset| high.sources().contains(&Source::Pushed(offset.wrapping_add(4))))
    };
    pushed_or_unknown(
        paired(),
        paired().next().is_some() && is_all_pushed(low) && is_all_pushed(high),
    )
}

/// The low (0) or high (1) word of a 64-bit value.
pub fn unpack(value: &Value, word: u32) -> Value {
    match value.int() {
        Some(value) => Value::Int(truncate(value >> (32 * word), 32)),
        None if value.is_unset() => Value::default(),
        None => pushed_or_unknown(
            pushed(value).map(|offset| offset.wrapping_add(4 * word)),
            is_all_pushed(value),
        ),
    }
}
