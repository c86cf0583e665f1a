// Anchor's TypeScript client writes and reads a `BN` for each of gint's types.
const assert = require("node:assert");
const { BN, BorshCoder } = require("@anchor-lang/core");

const coder = new BorshCoder(require("./idls/vault.json"));
const amount = new BN(1).shln(255).addn(258);
const bytes = amount.toArrayLike(Buffer, "le", 32);

assert.deepStrictEqual(coder.instruction.encode("deposit", { amount }).subarray(8), bytes);
assert.deepStrictEqual(coder.instruction.encode("open", { yearly_rate: amount }).subarray(8), bytes);
assert.throws(() => coder.instruction.encode("deposit", { amount: 258 }));

const vault = Buffer.concat([coder.accounts.accountDiscriminator("Vault"), Buffer.alloc(32), bytes, bytes, bytes, Buffer.alloc(8)]);
const { price, shares } = coder.accounts.decode("Vault", vault);
assert(price.eq(amount) && shares.eq(amount));
console.log("the TypeScript client takes a BN for each type");
