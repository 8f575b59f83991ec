import type { Role } from "../sync/index.ts";
import { type Field, ROLE_TITLES } from "../ui/index.ts";

export function Roles({ field, label, roles }: { field: Field<Role[]>; label: string; roles: Role[] }) {
  const toggle = (role: Role, on: boolean) =>
    field.set(on ? [...field.value, role] : field.value.filter((other) => other !== role));
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class="exercise-roles">
        {roles.map((role) => (
          <label key={role} class="option">
            <input
              type="checkbox"
              checked={field.value.includes(role)}
              onChange={(event) => toggle(role, event.currentTarget.checked)}
            />
            <span>{ROLE_TITLES[role]}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
