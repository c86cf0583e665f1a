// Anchor's TypeScript client writes and reads a `BN` for each of gint's types.
const assert = require("node:assert");
const { BN, BorshCoder, Program, web3 } = require("@anchor-lang/core");

const coder = new BorshCoder(require("./idls/vault.json"));
const amount = new BN(1).shln(255).addn(258);
const bytes = amount.toArrayLike(Buffer, "le", 32);

assert.deepStrictEqual(coder.instruction.encode("deposit", { amount }).subarray(8), bytes);
assert.deepStrictEqual(coder.instruction.encode("open", { yearly_rate: amount }).subarray(8), bytes);
assert.throws(() => coder.instruction.encode("deposit", { amount: 258 }));

const vault = Buffer.concat([coder.accounts.accountDiscriminator("Vault"), Buffer.alloc(32), bytes, bytes, bytes, Buffer.alloc(8)]);
const { price, shares } = coder.accounts.decode("Vault", vault);
assert(price.eq(amount) && shares.eq(amount));

// The client derives an address from no seed whose type is an alias, so the caller passes that address.
async function seeds() {
  const idl = structuredClone(require("./idls/vault.json"));
  const deposit = idl.instructions.find(({ name }) => name === "deposit");
  deposit.accounts = [{ name: "receipt", pda: { seeds: [{ kind: "arg", path: "amount" }] } }];
  const program = new Program(idl, { connection: {} });
  await assert.rejects(program.methods.deposit(amount).instruction(), /receipt/);
  const [receipt] = web3.PublicKey.findProgramAddressSync([bytes], program.programId);
  const { keys } = await program.methods.deposit(amount).accountsPartial({ receipt }).instruction();
  assert(keys[0].pubkey.equals(receipt));
}
seeds().then(() => console.log("the TypeScript client takes a BN for each type"));
